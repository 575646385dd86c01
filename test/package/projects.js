import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { manifest } from '../../scripts/entries.js';

// The checks run in projects outside the checkout. Their parent folder has the tools and the peers, and no Elver.

const TOOLS = ['bun', 'deno', 'ts-oldest@npm:typescript@5.4', 'ts-newest@npm:typescript@latest'];
// The later ones need a newer Node than the oldest that Elver runs on.
const METRO = ['metro@0.83', '@babel/runtime@7'];
// The later types for Node 20 need a newer compiler than the oldest.
const TYPES = ['@types/node@20.16', '@types/react'];

export function attempt(cwd, program, ...args) {
  const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  return spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: 900_000, maxBuffer: 2 ** 26 });
}

/** Gives the program's output, or fails with it. */
export function run(cwd, program, ...args) {
  const { status, stdout, stderr, error } = attempt(cwd, program, ...args);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}\n${stdout}${stderr}`, { cause: error });
  return stdout;
}

export function install(folder, ...packages) {
  // Bun's and Deno's install scripts put their programs in place.
  const allowScripts = { bun: true, deno: true };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', allowScripts }));
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
}

/** Copies consumer/ to a new folder of `root`, and installs Elver there from `source`. */
export function makeProject(root, name, source) {
  const folder = join(root, name);
  cpSync(new URL('./consumer', import.meta.url), folder, { recursive: true });
  install(folder, source);
  return folder;
}

/** Vitest's global set-up: one project, made from the tarball, for all the checks. */
export function setup(vitest) {
  const root = mkdtempSync(join(tmpdir(), 'elver-package-'));
  const [{ filename }] = JSON.parse(run('.', 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', root));
  const tarball = join(root, filename);
  const peers = Object.keys(manifest.peerDependencies).map((name) => `${name}@${manifest.devDependencies[name]}`);
  install(root, ...TOOLS, ...METRO, ...TYPES, ...peers, 'react-dom');
  vitest.provide('installation', { root, tarball, project: makeProject(root, 'tarball', tarball) });
  return () => rmSync(root, { recursive: true });
}

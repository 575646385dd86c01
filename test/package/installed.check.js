import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { entries, manifest } from '../../scripts/entries.js';

// Two projects outside the checkout, one with the tarball and one with the git URL. Their parent folder has the tools
// and the peers, and no Elver.

const PEERS = Object.keys(manifest.peerDependencies);
const TOOLS = ['bun', 'deno', 'ts-oldest@npm:typescript@5.4', 'ts-newest@npm:typescript@latest'];
// The later types for Node 20 need a newer compiler than the oldest.
const TYPES = ['@types/node@20.16', '@types/react'];

const root = mkdtempSync(join(tmpdir(), 'elver-package-'));
const tool = (name) => join(root, 'node_modules/.bin', name);
let tarball;

function attempt(cwd, program, ...args) {
  const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  return spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: 900_000 });
}

/** Gives the program's output, or fails with it. */
function run(cwd, program, ...args) {
  const { status, stdout, stderr, error } = attempt(cwd, program, ...args);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}\n${stdout}${stderr}`, { cause: error });
  return stdout;
}

function install(folder, ...packages) {
  // Bun's and Deno's install scripts put their programs in place.
  const allowScripts = { bun: true, deno: true };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', allowScripts }));
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
}

function makeProject(name, source) {
  const folder = join(root, name);
  cpSync(new URL('./consumer', import.meta.url), folder, { recursive: true });
  install(folder, source);
  return folder;
}

beforeAll(() => {
  const [{ filename }] = JSON.parse(run('.', 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', root));
  tarball = join(root, filename);
  install(root, ...TOOLS, ...TYPES, ...PEERS, 'react-dom');
});
afterAll(() => rmSync(root, { recursive: true }));

test('publint finds nothing', () => {
  expect(run('.', 'npx', 'publint', '--strict', tarball)).toContain('All good');
});

test('Are the Types Wrong finds nothing', () => {
  // The profile leaves out resolution by Node 10 and `require` by Node 16, neither of which can load an ES module.
  expect(run('.', 'npx', 'attw', '--profile', 'esm-only', tarball)).toContain(entries.at(-1).specifier);
});

describe.each([
  ['tarball', () => tarball],
  ['git', () => `git+${pathToFileURL(resolve())}#${run('.', 'git', 'rev-parse', 'HEAD').trim()}`],
])('installed from %s', (origin, source) => {
  let project;
  beforeAll(() => {
    project = makeProject(origin, source());
  });

  test('it brings no other package, and only its build', () => {
    expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['elver']);
    const files = readdirSync(join(project, 'node_modules/elver')).filter((name) => name !== 'README.md');
    expect(files.sort()).toEqual(['LICENSE', 'dist', 'package.json']);
  });

  test.each(['import', 'require'])('every entry runs by %s', (how) => {
    expect(run(project, process.execPath, 'smoke.js', how)).toBe('ok\n');
  });

  // Both origins are one build, so the slow compiler and the other runtimes see only the tarball.
  const COMPILERS = origin === 'tarball' ? ['ts-oldest', 'ts-newest'] : ['ts-newest'];
  const MODULES = { nodenext: 'nodenext', bundler: 'esnext' };
  const settings = COMPILERS.flatMap((compiler) =>
    Object.keys(MODULES).flatMap((resolution) =>
      ['browser', 'node'].map((platform) => [compiler, resolution, platform]),
    ),
  );

  test.each(settings)('its types check on %s under %s in a %s project', (compiler, moduleResolution, platform) => {
    const isNode = platform === 'node';
    const imported = entries.filter(({ specifier }) => !(isNode && specifier === 'elver/web'));
    const lines = imported.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';\n`);
    writeFileSync(join(project, 'entries.ts'), lines.join(''));
    const files = ['entries.ts', 'usage.ts', ...(isNode ? [] : ['usage-web.ts'])];
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: false,
      target: 'es2022',
      module: MODULES[moduleResolution],
      moduleResolution,
      lib: isNode ? ['es2022'] : ['es2022', 'dom'],
      types: isNode ? ['node'] : [],
    };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    const { status, stdout } = attempt(project, process.execPath, join(root, 'node_modules', compiler, 'bin/tsc'));
    const errors = stdout.split('\n').filter((line) => /^\S/.test(line));
    // Vue's own declarations need the DOM library.
    expect(errors.filter((line) => !(isNode && /^\.\.\/node_modules\/@?vue\//.test(line)))).toEqual([]);
    expect(status === 0).toBe(errors.length === 0);
  });

  if (origin !== 'tarball') return;

  test.each(entries)('$specifier imports with no DOM, and changes no global', ({ specifier }) => {
    const peers = PEERS.filter((peer) => specifier.endsWith(`/${peer}`));
    expect(JSON.parse(run(project, process.execPath, 'globals.js', specifier, ...peers))).toEqual([]);
  });

  test('the check of the globals sees a change', () => {
    const polyfill = 'data:text/javascript,Symbol.observable = Symbol()';
    expect(JSON.parse(run(project, process.execPath, 'globals.js', polyfill))).toEqual(['Symbol.observable']);
  });

  test('every entry runs under Bun', () => {
    expect(run(project, tool('bun'), '--no-install', 'smoke.js')).toBe('ok\n');
  });

  test('every entry runs under Deno', () => {
    expect(run(project, tool('deno'), 'run', '--allow-read', '--allow-env', 'smoke.js')).toBe('ok\n');
  });
});

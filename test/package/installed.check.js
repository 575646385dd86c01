import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { entries, manifest } from '../../scripts/entries.js';
import { makeProject, run } from './projects.js';

const { root, tarball, project } = inject('installation');
const tool = (name) => join(root, 'node_modules/.bin', name);

test('publint finds nothing', () => {
  expect(run('.', 'npx', 'publint', '--strict', tarball)).toContain('All good');
});

test('Are the Types Wrong finds nothing', () => {
  expect(run('.', 'npx', 'attw', tarball)).toContain(entries.at(-1).specifier);
});

describe.each([
  ['the tarball', () => project],
  [
    'git',
    () => makeProject(root, 'git', `git+${pathToFileURL(resolve())}#${run('.', 'git', 'rev-parse', 'HEAD').trim()}`),
  ],
])('installed from %s', (_, install) => {
  let folder;
  beforeAll(() => {
    folder = install();
  });

  test('it brings no other package, and only its build', () => {
    expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['elver']);
    const files = readdirSync(join(folder, 'node_modules/elver')).filter((name) => name !== 'README.md');
    expect(files.sort()).toEqual(['LICENSE', 'dist', 'package.json']);
  });

  test('it has every file of the build', () => {
    const built = (base) => readdirSync(join(base, 'node_modules/elver/dist'), { recursive: true }).sort();
    expect(built(folder)).toEqual(readdirSync('dist', { recursive: true }).sort());
  });

  test.each(['import', 'require'])('every entry runs by %s', (how) => {
    expect(run(folder, process.execPath, 'smoke.js', how)).toBe('ok\n');
  });
});

test.each(entries)('$specifier imports with no DOM, and changes no global', ({ specifier }) => {
  const peers = Object.keys(manifest.peerDependencies).filter((peer) => specifier.endsWith(`/${peer}`));
  expect(JSON.parse(run(project, process.execPath, 'globals.js', specifier, ...peers))).toEqual([]);
});

test('the check of the globals sees a change', () => {
  const polyfill = 'data:text/javascript,Symbol.observable = Symbol()';
  expect(JSON.parse(run(project, process.execPath, 'globals.js', polyfill))).toEqual(['Symbol.observable']);
});

test.each(entries)('$specifier has the same names as CommonJS', ({ specifier, code }) => {
  const namesIn = (path) =>
    run(
      project,
      process.execPath,
      '-p',
      `Object.keys(require('${path}')).filter((name) => name !== '__esModule').sort()`,
    );
  expect(namesIn(`./node_modules/elver/${code.replace(/js$/, 'cjs')}`)).toBe(namesIn(specifier));
});

describe.each([
  ['Node', process.execPath],
  ['Bun', tool('bun'), '--no-install'],
  ['Deno', tool('deno'), 'run', '--allow-read', '--allow-env'],
])('under %s', (_, ...command) => {
  test('every entry runs', () => {
    expect(run(project, ...command, 'smoke.js')).toBe('ok\n');
  });

  test('import and require give one copy', () => {
    expect(run(project, ...command, 'one-copy/index.js')).toBe('true\n');
  });
});

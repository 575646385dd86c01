import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { entries } from '../../scripts/entries.js';
import { attempt, run } from './projects.js';

const { root, project } = inject('installation');

/** The `type` in a project's package.json, and its compiler's options. */
const MODULES = {
  nodenext: ['module', { module: 'nodenext' }],
  bundler: ['module', { module: 'esnext', moduleResolution: 'bundler' }],
  commonjs: ['commonjs', { module: 'commonjs' }],
  'node16 with require': ['commonjs', { module: 'node16' }],
};

const PLATFORMS = {
  browser: { usage: 'usage-web.ts', options: { lib: ['es2022', 'dom'], types: [] } },
  node: { usage: 'usage-node.ts', options: { lib: ['es2022'], types: ['node'] } },
  bare: { usage: 'usage.ts', options: { lib: ['es2022'], types: [] } },
};

const settings = ['ts-oldest', 'ts-newest'].flatMap((compiler) =>
  Object.keys(MODULES).flatMap((modules) => Object.keys(PLATFORMS).map((platform) => [compiler, modules, platform])),
);

test.each(settings)('the types check on %s under %s in a %s project', (compiler, modules, platform) => {
  const [type, moduleOptions] = MODULES[modules];
  const { usage, options } = PLATFORMS[platform];
  const folder = join(project, `${compiler} ${modules} ${platform}`);
  const write = (name, text) => writeFileSync(join(folder, name), text);
  mkdirSync(folder);

  const copied = ['usage.ts', usage, ...(modules.startsWith('node') ? ['one-copy.mts', 'one-copy.cts'] : [])];
  for (const file of copied) copyFileSync(join(project, file), join(folder, file));
  write(
    'entries.ts',
    entries.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';\n`).join(''),
  );
  write('package.json', JSON.stringify({ type }));
  const strict = { strict: true, noEmit: true, skipLibCheck: false, target: 'es2022' };
  write('tsconfig.json', JSON.stringify({ compilerOptions: { ...strict, ...moduleOptions, ...options } }));

  const { status, stdout } = attempt(folder, process.execPath, join(root, 'node_modules', compiler, 'bin/tsc'));
  const errors = stdout.split('\n').filter((line) => /^\S/.test(line));
  // The declarations of the frameworks need the DOM library.
  const isExcused = (line) =>
    platform !== 'browser' && /^\.\.\/\.\.\/node_modules\/(@?vue|@?lit[\w-]*|@types\/trusted-types)\//.test(line);
  expect(errors.filter((line) => !isExcused(line))).toEqual([]);
  expect(status === 0).toBe(errors.length === 0);
});

const libraries = ['ts-oldest', 'ts-newest'].flatMap((compiler) =>
  ['library.ts', 'library-of-extras.ts'].map((file) => [compiler, file]),
);

test.each(libraries)('%s writes the declarations of %s, which exports operators', (compiler, file) => {
  const folder = join(project, `${compiler} declarations of ${file}`);
  mkdirSync(folder);
  copyFileSync(join(project, file), join(folder, file));
  const compilerOptions = { strict: true, declaration: true, target: 'es2022', module: 'nodenext', types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  run(folder, process.execPath, join(root, 'node_modules', compiler, 'bin/tsc'));
  expect(readFileSync(join(folder, file.replace('.ts', '.d.ts')), 'utf8')).toContain('import("elver").After<');
});

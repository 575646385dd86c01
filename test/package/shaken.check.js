import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { run } from './projects.js';

// test/bundler has the Vite that builds with Rollup. Rolldown tells a plugin less.

const { root, project } = inject('installation');

test('Vite 8 shakes an application and its worker', () => {
  const folder = join(project, 'shaken');
  run(folder, process.execPath, join(root, 'node_modules/vite-8/bin/vite.js'), 'build');
  const scripts = readdirSync(join(folder, 'dist'), { recursive: true }).filter((file) => file.endsWith('.js'));
  const output = scripts.map((file) => readFileSync(join(folder, 'dist', file), 'utf8')).join('\n');
  const hasMethod = (name) => new RegExp(`^\\s+${name}\\(.*\\) \\{$`, 'm').test(output);
  expect(['takeLast', 'elementAt', 'withUnretained'].filter(hasMethod)).toEqual(['takeLast', 'elementAt']);
  expect(run(folder, process.execPath, 'dist/main.js')).toBe('3\n');
});

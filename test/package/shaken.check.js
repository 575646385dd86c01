import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { install, run } from './projects.js';

// test/bundler has the Vite that builds with Rollup. Rolldown tells a plugin less.

const { tarball, project } = inject('installation');

test('Vite 8 shakes an application and its worker', () => {
  const folder = join(project, 'shaken');
  // Vite refuses the old types for Node that the other checks share.
  install(folder, tarball, 'vite@8', '@types/node@22');
  run(folder, process.execPath, 'node_modules/vite/bin/vite.js', 'build');
  const scripts = readdirSync(join(folder, 'dist'), { recursive: true }).filter((file) => file.endsWith('.js'));
  const output = scripts.map((file) => readFileSync(join(folder, 'dist', file), 'utf8')).join('\n');
  const hasMethod = (name) => new RegExp(`^\\s+${name}\\(.*\\) \\{$`, 'm').test(output);
  expect(['takeLast', 'elementAt', 'withUnretained'].filter(hasMethod)).toEqual(['takeLast', 'elementAt']);
  expect(run(folder, process.execPath, 'dist/main.js')).toBe('3\n');
});

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { testMatchers } from './runners/suite.js';

const { resolve } = createRequire(import.meta.url);

function runNode(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

describe('under Vitest', () => testMatchers(test, expect));

test('the same suite passes under Jest', () => {
  const config = { rootDir: 'test/testing/runners', testMatch: ['**/jest.js'], transform: {}, watchman: false };
  const args = ['--config', JSON.stringify(config), '--runInBand', '--json'];
  const result = JSON.parse(runNode('--experimental-vm-modules', resolve('jest/bin/jest'), ...args));
  const names = [];
  testMatchers((name) => names.push(name), { extend() {} });
  expect(result.numPassedTests).toBe(names.length);
});

test("the types fit both runners' expect", () => {
  const options = '--noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node'.split(' ');
  expect(runNode(resolve('typescript/bin/tsc'), ...options, 'test/testing/runners/types.ts')).toBe('');
}, 180_000);

test('neither runner is imported', () => {
  for (const file of ['index.js', 'matchers.d.ts']) {
    expect(readFileSync(`dist/testing/${file}`, 'utf8')).not.toMatch(/^(import|declare module) .*(vitest|jest)/m);
  }
});

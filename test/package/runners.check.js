import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, inject, test } from 'vitest';
import { run } from './projects.js';

const folder = join(inject('installation').project, 'runners');
const JEST = resolve('node_modules/jest/bin/jest.js');
const VITEST = resolve('node_modules/vitest/vitest.mjs');

/** Both runners report in the same format. */
function expectToPass(...command) {
  const { numTotalTests, numPassedTests } = JSON.parse(run(folder, process.execPath, ...command));
  expect(numTotalTests).toBeGreaterThan(0);
  expect(numPassedTests).toBe(numTotalTests);
}

const jest = (file, config) =>
  expectToPass(JEST, '--json', file, ...(config ? ['--config', JSON.stringify(config)] : []));

test('Jest loads every entry with its defaults', () => jest('entries'));

test.each(
  ['node', 'jsdom'].flatMap((testEnvironment) => [
    { testEnvironment },
    { testEnvironment, fakeTimers: { enableGlobally: true } },
    { testEnvironment, fakeTimers: { enableGlobally: true, legacyFakeTimers: true } },
  ]),
)('timers work in Jest with %j', (config) => jest('timers', config));

test.each(['node', 'jsdom', 'happy-dom'])('timers work in Vitest under %s, faked before or after loading', (name) => {
  expectToPass(VITEST, 'run', '--reporter=json', '--globals', `--environment=${name}`, 'vitest');
});

test("http works in Jest's jsdom with a mocked fetch", () => jest('mocked-fetch', { testEnvironment: 'jsdom' }));

test("http and decode work with React Native's polyfills", () => {
  for (const name of ['whatwg-fetch', 'abort-controller', 'event-target-shim']) {
    cpSync(join('node_modules', name), join(folder, 'node_modules', name), { recursive: true });
  }
  // jsdom stands in for the native XMLHttpRequest, Blob and FileReader on which the polyfills are built.
  jest('polyfills', { testEnvironment: 'jsdom', testEnvironmentOptions: { customExportConditions: ['react-native'] } });
});

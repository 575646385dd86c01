export default {
  mutate: ['src/kernel/**/*.ts', 'src/operators/**/*.ts'],
  plugins: ['./test/mutation/stryker-plugin.js'],
  testRunner: 'in-process',
  testRunnerNodeArgs: ['--expose-gc', '--max-semi-space-size=64', '--max-old-space-size=1024'],
  ignorePatterns: ['/*', '!/src', '!/test', '!/package.json', '!/tsconfig*.json'],
  disableTypeChecks: false,
  concurrency: 2,
  dryRunTimeoutMinutes: 10,
  // A timeout counts as a kill, so it must mean an endless loop and never a busy machine.
  timeoutMS: 20_000,
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  thresholds: { high: 90, low: 90, break: 90 },
};

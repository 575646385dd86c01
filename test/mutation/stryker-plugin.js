import { availableParallelism, loadavg } from 'node:os';
import { runInThisContext } from 'node:vm';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import {
  DryRunStatus,
  determineHitLimitReached,
  TestStatus,
  toMutantRunResult,
} from '@stryker-mutator/api/test-runner';
import { getFn, startTests } from '@vitest/runner';
import { getTests } from '@vitest/runner/utils';
import { compileSuite, FILES } from './suite.js';

// Stryker's own Vitest plugin starts a worker for each mutant, which costs many times what the tests do. This one drives
// Vitest's runner in a process that stays up, and evaluates the library afresh for each test file.

const CONFIG = {
  root: process.cwd(),
  setupFiles: [],
  sequence: { hooks: 'stack' },
  maxConcurrency: 1,
  testTimeout: 15_000,
  hookTimeout: 15_000,
  fakeTimers: { loopLimit: 10_000 },
};

class InProcessRunner {
  #load;
  #files = FILES;
  #uncaught = [];

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    // `expect` and `vi` look for the state of the worker that they normally run in.
    globalThis.__vitest_worker__ = { config: CONFIG, ctx: {}, providedContext: {}, environment: {} };
    this.#load = compileSuite(await import('vitest'));
    process.on('uncaughtException', (error) => this.#uncaught.push(error));
  }

  async dryRun() {
    const state = { mutantCoverage: { static: {}, perTest: {} } };
    return { ...(await this.#run(state)), mutantCoverage: state.mutantCoverage };
  }

  async mutantRun({ activeMutant, hitLimit, testFilter }) {
    const state = { activeMutant: activeMutant.id, hitLimit, hitCount: 0 };
    const result = await this.#run(state, testFilter && new Set(testFilter));
    const reason = result.tests.find(({ failureMessage }) => /timed out/.test(failureMessage))?.failureMessage;
    const timeout = reason && { status: DryRunStatus.Timeout, reason };
    return toMutantRunResult(determineHitLimitReached(state.hitCount, hitLimit) ?? timeout ?? result);
  }

  /** Runs the `wanted` tests, or all, up to the first failure. The instrumented code reads and writes `state`. */
  async #run(state, wanted) {
    globalThis.__stryker__ = state;
    const tests = [];
    const files = wanted && new Set([...wanted].map((id) => id.split('#')[0]));
    for (const file of this.#files.filter((each) => files?.has(each) ?? true)) {
      // Loading a file counts as a test, named after it. What it covers may matter to any test in the file.
      tests.push(...(await this.#runFile(file, state, wanted?.has(file) ? undefined : wanted)));
      if (tests.some(({ status }) => status === TestStatus.Failed)) {
        // The next mutant is a neighbour of this one, and likely to fall to the same file.
        this.#files = [...new Set([file, ...this.#files])];
        break;
      }
    }
    return { status: DryRunStatus.Complete, tests };
  }

  async #runFile(file, state, wanted) {
    const idOf = (test) => `${file}#${test.id}`;
    let hasFailed = false;
    state.currentTestId = file;
    const [loaded] = await startTests([file], {
      config: CONFIG,
      importFile: this.#load,
      onBeforeRunTask(test) {
        if (hasFailed || wanted?.has(idOf(test)) === false) test.mode = 'skip';
        state.currentTestId = idOf(test);
      },
      runTask: (test) => withWatchdog(getFn(test)),
      onAfterRunTask(test) {
        hasFailed ||= test.result.state === 'fail';
      },
    });
    const toResult = (id, name, errors = [], timeSpentMs = 0) => ({
      id,
      name,
      timeSpentMs,
      status: errors.length > 0 ? TestStatus.Failed : TestStatus.Success,
      failureMessage: errors[0]?.message,
    });
    return [
      toResult(file, file, [...(loaded.result.errors ?? []), ...this.#uncaught.splice(0)]),
      ...getTests(loaded)
        .filter(({ mode }) => mode === 'run')
        .map((test) =>
          toResult(idOf(test), `${file} > ${test.fullTestName}`, test.result.errors, test.result.duration),
        ),
    ];
  }
}

/** Breaks out of an endless loop after about two seconds of processor time. Stryker would wait longer, and then restart. */
function withWatchdog(action) {
  const contention = Math.max(1, loadavg()[0] / availableParallelism());
  globalThis.__action__ = action;
  return runInThisContext('__action__()', { timeout: Math.ceil(2000 * contention) });
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'in-process', InProcessRunner)];

import { postTask } from '../schedulers/task-queue.js';

/** `setTimeout` fires at once when asked to wait longer than this, which is 24 days. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

interface Timers {
  setTimeout(run: () => void, ms?: number): unknown;
  clearTimeout(timeout: unknown): void;
  setImmediate?(run: () => void): unknown;
}

/** Found on loading, so fake timers that come later do not matter. */
const real = /* @__PURE__ */ findRealTimers();

/** Fake timers may be there already, if the runner's configuration or a set-up file has installed them. */
function findRealTimers(): Timers {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): Timers | undefined } };
  // Jest fakes the globals of its sandbox, and leaves Node's module alone.
  const timers = process?.getBuiltinModule?.('node:timers') ?? (globalThis as Timers);
  const original = <Name extends keyof Timers>(name: Name): Timers[Name] => {
    // Vitest's and Sinon's fakes belong to a clock, which keeps what they replaced.
    const timer = Object(timers[name]).clock?.[`_${name}`] ?? timers[name];
    return timer?.bind(globalThis);
  };
  return {
    setTimeout: original('setTimeout'),
    clearTimeout: original('clearTimeout'),
    setImmediate: original('setImmediate'),
  };
}

/** Calls `run` after `ms` of real time, whatever has been faked, unless the result is called first. */
export function afterRealTime(ms: number, run: () => void): () => void {
  const timeout = real.setTimeout(run, Math.min(Math.max(ms, 0), LONGEST_TIMEOUT));
  return () => real.clearTimeout(timeout);
}

/** Resolves in a later task, by when every chain of promises that can settle has done so. */
export function letPromisesSettle(): Promise<void> {
  const requestTask = typeof MessageChannel === 'undefined' ? (real.setImmediate ?? real.setTimeout) : postTask;
  return new Promise((resolve) => requestTask(resolve));
}

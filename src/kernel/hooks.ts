import { noop } from './values.js';

const SPARE_STACK_SLOTS = 16_000;

/** Settings that apply to the whole program. */
export const Hooks: {
  /**
   * Receives each error that has nowhere else to go: one that finds no handler, or one that a handler or teardown
   * throws. The default raises it as an uncaught error.
   */
  onUnhandledError: (error: unknown) => void;
  /**
   * Whether an unhandled error's `stack` also says where its chain was built and subscribed. Off by default, because
   * it captures a stack for every operator and subscription.
   */
  recordCallSites: boolean;
} = { onUnhandledError: raiseUncaught, recordCallSites: false };

/** Hands `error` to `Hooks.onUnhandledError`. A hook that throws cannot break the caller. */
export function report(error: unknown): void {
  unwindIfOverflow(error);
  try {
    Hooks.onUnhandledError(error);
  } catch (thrown) {
    raiseUncaught(thrown);
  }
}

/** Runs user code that has no sequence to fail, and reports what it throws. */
export function runReporting(action: () => void): void {
  try {
    action();
  } catch (error) {
    report(error);
  }
}

/**
 * Throws `error` on if it may be a stack overflow, and there is still too little stack to deal with it. Some frame
 * further out has the room, so the overflow is dealt with once, and whole.
 */
export function unwindIfOverflow(error: unknown): void {
  if (!(error instanceof RangeError)) return;
  try {
    Reflect.apply(noop, undefined, new Array(SPARE_STACK_SLOTS));
  } catch {
    throw error;
  }
}

function raiseUncaught(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}

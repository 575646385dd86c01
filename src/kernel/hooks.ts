import { captureCallSite, withCallSites } from './call-sites.js';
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

/** The call sites of the subscription whose handler is running, for what that handler reports by itself. */
let handlerSites: string | undefined;

/** The frames that led to this call, if call sites are being recorded. */
export function recordCallSite(): string | undefined {
  return Hooks.recordCallSites ? captureCallSite() : undefined;
}

/** Hands `error` to `Hooks.onUnhandledError`. A hook that throws cannot break the caller. */
export function report(error: unknown): void {
  unwindIfOverflow(error);
  try {
    Hooks.onUnhandledError(withCallSites(error, handlerSites));
  } catch (thrown) {
    raiseUncaught(thrown);
  }
}

/** Runs user code that has no sequence to fail, and reports what it throws. */
export function runReporting(action: () => void, callSites = handlerSites): void {
  const outerSites = handlerSites;
  handlerSites = callSites;
  try {
    action();
  } catch (error) {
    report(error);
  } finally {
    handlerSites = outerSites;
  }
}

/** Reports `error` as coming from `callSites`. */
export function reportFrom(callSites: string | undefined, error: unknown): void {
  runReporting(() => report(error), callSites);
}

/**
 * Throws `error` on if it may be a stack overflow, and there is still too little stack to deal with it. Some frame
 * further out has the room, so the overflow is dealt with once, and whole.
 */
export function unwindIfOverflow(error: unknown): void {
  if (error instanceof RangeError && isStackLow()) throw error;
}

let ballast: undefined[] | undefined;

export function isStackLow(): boolean {
  try {
    ballast ??= Array(SPARE_STACK_SLOTS).fill(undefined);
    Reflect.apply(noop, undefined, ballast);
    return false;
  } catch {
    return true;
  }
}

function raiseUncaught(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}

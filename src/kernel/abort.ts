import { misuse } from './arguments.js';
import { hasMethod, noop } from './values.js';

/** Runs `action` when `signal` aborts, or now if it has. Returns the function that stops listening. */
export function whenAborted(signal: AbortSignal | undefined, action: () => void): () => void {
  if (signal === undefined) return noop;
  if (!hasMethod(signal, 'addEventListener')) throw misuse('subscribe', 'signal', 'an AbortSignal', signal);
  if (signal.aborted) action();
  else signal.addEventListener('abort', action, { once: true });
  return () => signal.removeEventListener('abort', action);
}

/** Why `signal` has aborted. React Native's signals do not say. */
export function abortReason(signal: AbortSignal | undefined): unknown {
  const reason = signal?.reason;
  return reason === undefined ? Object.assign(new Error('The operation was aborted'), { name: 'AbortError' }) : reason;
}

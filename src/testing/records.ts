import type { Recorded } from '../diagnostics/timeline.js';

/** The record of `element` at `time`. */
export function next<T>(time: number, element: T): Recorded<T> {
  return { time, event: { kind: 'next', element } };
}

/** The record of a failure with `cause` at `time`. */
export function error(time: number, cause: unknown): Recorded<never> {
  return { time, event: { kind: 'error', error: cause } };
}

/** The record of a completion at `time`. */
export function completed(time: number): Recorded<never> {
  return { time, event: { kind: 'completed' } };
}

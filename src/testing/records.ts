import type { RxEvent } from '../kernel/events.js';

/** An event, and the virtual time at which it happened or is to happen. */
export interface Recorded<T> {
  /** When, in virtual milliseconds. */
  readonly time: number;
  /** What. */
  readonly event: RxEvent<T>;
}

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

import { noop } from '../kernel/values.js';

/** Where a worker, which hears no message while a producer runs, gets a word in. Elsewhere these do nothing. */
export const pacing: {
  /** Called when a producer asks whether it has been disposed. */
  poll(): void;
  /** Called between the items of an async iterable. The next is not asked for until the result settles. */
  pause(): PromiseLike<void> | void;
} = { poll: noop, pause: noop };

import type { KindOf, SourceLike } from '../traits/inputs.js';
import { pausing } from './pausable-buffered.js';
import type { SteeredBy } from './shapes.js';

/**
 * Passes elements on while the latest from `isRunning` is `true`, and drops the others. It starts paused.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(6);
 * const isRunning = Observable.timer(50, { period: 200 }).take(3).map((n) => n !== 1);
 * numbers.pipe(pausable(isRunning)); // → 0, 1, 4, 5
 * ```
 */
export function pausable<T, S extends SourceLike<boolean>>(isRunning: S): SteeredBy<KindOf<S>, T> {
  return pausing('pausable', isRunning, { limit: 0 });
}

import { sliding } from './nwise.js';
import { type Changing, changing } from './pipeable.js';

/**
 * Emits each element together with the one before it, from the second on.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(4);
 * numbers.pipe(pairwise()); // → [0, 1], [1, 2], [2, 3]
 * ```
 */
export function pairwise<T>(): Changing<'filtered', T, [previous: T, current: T]> {
  return changing('filtered', (source) => sliding(source, 2, (recent): [T, T] => [recent.at(0), recent.at(1)]));
}

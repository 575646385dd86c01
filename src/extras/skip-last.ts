import { checkCount } from '../kernel/arguments.js';
import { sliding } from './nwise.js';
import { type Changing, changing } from './pipeable.js';

/**
 * Drops the last `count` elements, by holding each element back until that many have followed it.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(skipLast(2)); // → 0, 1, 2
 * ```
 */
export function skipLast<T>(count: number): Changing<'filtered', T> {
  checkCount('skipLast', 'count', count);
  return changing('filtered', (source) => sliding(source, count + 1, (recent) => recent.at(0)));
}

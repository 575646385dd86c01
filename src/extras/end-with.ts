import { Observable } from '../traits/index.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';
import { lift } from './lift.js';

/** `T`, widened only if `U` does not fit it. */
type Joined<T, U> = [U] extends [T] ? T : T | U;

/**
 * Emits `elements` when the sequence completes, and then completes.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(2);
 * numbers.pipe(endWith(9)); // → 0, 1, 9
 * ```
 */
export function endWith<const Elements extends unknown[]>(
  ...elements: Elements
): <T, K extends Kind>(source: Sequence<T, K>) => Of<After<K, 'extended'>, Joined<T, Elements[number]>> {
  const ending = Observable.empty().startWith(...elements) as Observable<never>;
  return lift(<T>(source: Observable<T>) => source.concat(ending), 'extended');
}

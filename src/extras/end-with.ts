import type { Producer } from '../kernel/sink.js';
import { andThen } from '../operators/concat.js';
import { allAtOnce } from '../sources/immediate.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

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
  return ({ trait, producer }) =>
    trait.after('extended').wrap(andThen<unknown>(producer, allAtOnce(elements)) as Producer<never>);
}

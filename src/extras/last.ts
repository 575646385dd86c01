import { checkOptionalFunction } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { filter } from '../operators/filter.js';
import { nonEmpty } from '../operators/pick.js';
import { takeLast } from '../operators/take.js';
import { type Single, TRAITS } from '../traits/index.js';
import type { Sequence } from '../traits/sequence.js';

/**
 * Gives, on completion, the last element, or the last that satisfies `predicate`. Fails with `noElements` if there is
 * none, so it gives a Single whatever it is given.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(last()); // → 4
 * ```
 */
export function last<T>(
  predicate?: (element: T) => unknown,
): <E extends T = T>(source: Sequence<E> & Sequence<T>) => Single<E> {
  checkOptionalFunction('last', 'predicate', predicate);
  return ({ sealed }) =>
    TRAITS.single.wrap(
      nonEmpty(takeLast(predicate ? filter(sealed, predicate) : sealed, 1), 'last') as Producer<never>,
    );
}

import { checkOptionalFunction } from '../kernel/arguments.js';
import { filter } from '../operators/filter.js';
import { nonEmpty } from '../operators/pick.js';
import { takeLast } from '../operators/take.js';
import { type Single, TRAITS } from '../traits/index.js';
import type { Source } from '../traits/source.js';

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
export function last<T>(predicate?: (element: T) => unknown): (source: Source<T>) => Single<T> {
  checkOptionalFunction('last', 'predicate', predicate);
  return (source) =>
    TRAITS.single.wrap(nonEmpty(takeLast(predicate ? filter(source.sealed, predicate) : source.sealed, 1), 'last'));
}

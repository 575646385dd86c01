import { checkOptionalFunction } from '../kernel/arguments.js';
import { reduce } from '../operators/scan.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

/**
 * Gives, on completion, the number of elements, or of those that satisfy `predicate`.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(count((n) => n % 2 === 0)); // → 3
 * ```
 */
export function count<T>(
  predicate?: (element: T) => unknown,
): <K extends Kind>(source: Sequence<T, K>) => Of<After<K, 'filled'>, number> {
  checkOptionalFunction('count', 'predicate', predicate);
  return ({ trait, producer }) =>
    trait
      .after('filled')
      .wrap(reduce(producer, 0, (total, element) => (!predicate || predicate(element) ? total + 1 : total)));
}

import { checkFunction } from '../kernel/arguments.js';
import { filter } from '../operators/filter.js';
import { map } from '../operators/map.js';
import { first } from '../operators/pick.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

/**
 * Gives `false` at the first element that does not satisfy `predicate`, or else `true` on completion.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(every((n) => n < 3)); // → false
 * ```
 */
export function every<T>(
  predicate: (element: T) => unknown,
): <K extends Kind>(source: Sequence<T, K>) => Of<After<K, 'filled'>, boolean> {
  checkFunction('every', 'predicate', predicate);
  return ({ trait, producer }) => {
    const verdicts = map(producer, (element) => Boolean(predicate(element)));
    return trait.after('filled').wrap(map(first(filter(verdicts, (holds) => !holds)), (failure) => failure ?? true));
  };
}

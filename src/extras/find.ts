import { checkFunction } from '../kernel/arguments.js';
import { filter } from '../operators/filter.js';
import { first } from '../operators/pick.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

/**
 * Gives the first element that satisfies `predicate`, or `undefined` on completion if none has.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(find((n) => n > 2)); // → 3
 * ```
 */
export function find<T, Found extends T>(
  predicate: (element: T) => element is Found,
): <K extends Kind>(source: Sequence<T, K>) => Of<After<K, 'filled'>, Found | undefined>;
export function find<T>(
  predicate: (element: T) => unknown,
): <K extends Kind, E extends T = T>(source: Sequence<E, K> & Sequence<T>) => Of<After<K, 'filled'>, E | undefined>;
export function find<T>(predicate: (element: T) => unknown): (source: Sequence<T>) => unknown {
  checkFunction('find', 'predicate', predicate);
  return ({ trait, producer }) => trait.after('filled').wrap(first(filter(producer, predicate)));
}

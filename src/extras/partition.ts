import { checkFunction } from '../kernel/arguments.js';
import { filter } from '../operators/filter.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

type Halves<K extends Kind, Kept, Rest> = [
  matches: Of<After<K, 'filtered'>, Kept>,
  rest: Of<After<K, 'filtered'>, Rest>,
];

/**
 * Splits a sequence in two: the elements that satisfy `predicate`, and the rest. Each half subscribes by itself, so
 * `share` a source that should run once.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(partition((n) => n % 2 === 0))[1]; // → 1, 3
 * ```
 */
export function partition<T, Kept extends T>(
  predicate: (element: T) => element is Kept,
): <K extends Kind>(source: Sequence<T, K>) => Halves<K, Kept, Exclude<T, Kept>>;
export function partition<T>(
  predicate: (element: T) => unknown,
): <K extends Kind, E extends T = T>(source: Sequence<E, K> & Sequence<T>) => Halves<K, E, E>;
export function partition<T>(predicate: (element: T) => unknown): (source: Sequence<T>) => unknown {
  checkFunction('partition', 'predicate', predicate);
  const halves = [predicate, (element: T): boolean => !predicate(element)];
  return ({ trait, producer }) => halves.map((belongs) => trait.after('filtered').wrap(filter(producer, belongs)));
}

import { checkFunction } from '../kernel/arguments.js';
import { filter } from '../operators/filter.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Source } from '../traits/source.js';
import type { Of } from '../traits/trait.js';

type Halves<T, Kept, Rest> = <K extends Kind>(
  source: Source<T, K>,
) => [matches: Of<After<K, 'filtered'>, Kept>, rest: Of<After<K, 'filtered'>, Rest>];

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
): Halves<T, Kept, Exclude<T, Kept>>;
export function partition<T>(predicate: (element: T) => unknown): Halves<T, T, T>;
export function partition<T>(predicate: (element: T) => unknown): Halves<T, T, T> {
  checkFunction('partition', 'predicate', predicate);
  return (source) => {
    const trait = source.trait.after('filtered');
    const { producer } = source;
    return [
      trait.wrap<T>(filter(producer, predicate)),
      trait.wrap<T>(filter(producer, (element) => !predicate(element))),
    ];
  };
}

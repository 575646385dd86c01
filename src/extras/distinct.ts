import { checkOptionalFunction } from '../kernel/arguments.js';
import { identity } from '../kernel/values.js';
import { filterAfresh } from '../operators/filter.js';
import type { Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

/**
 * Drops each element that has been seen before, or whose `key` has. It remembers every key until it is disposed.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5).map((n) => n % 3);
 * numbers.pipe(distinct()); // → 0, 1, 2
 * ```
 */
export function distinct<T>(
  key?: (element: T) => unknown,
): <K extends Kind, E extends T = T>(source: Sequence<E, K> & Sequence<T>) => Of<K, E> {
  checkOptionalFunction('distinct', 'key', key);
  const keyOf = key ?? identity;
  const unseen = (): ((element: T) => boolean) => {
    const seen = new Set<unknown>();
    return (element) => seen.size < seen.add(keyOf(element)).size;
  };
  return ({ trait, producer }) => trait.wrap(filterAfresh(producer, unseen)) as never;
}

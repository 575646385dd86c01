import { checkOptionalFunction } from '../kernel/arguments.js';
import { identity } from '../kernel/values.js';
import { filterAfresh } from '../operators/filter.js';
import { type Keeping, keeping } from './pipeable.js';

/**
 * Drops each element that has been seen before, or whose `key` has. It remembers every key until it is disposed.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5).map((n) => n % 3);
 * numbers.pipe(distinct()); // → 0, 1, 2
 * ```
 */
export function distinct<T>(key?: (element: T) => unknown): Keeping<T> {
  checkOptionalFunction('distinct', 'key', key);
  const keyOf = key ?? identity;
  return keeping((source) =>
    filterAfresh(source, () => {
      const seen = new Set<unknown>();
      return (element) => seen.size < seen.add(keyOf(element)).size;
    }),
  );
}

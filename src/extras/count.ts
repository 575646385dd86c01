import { checkOptionalFunction } from '../kernel/arguments.js';
import { filter } from '../operators/filter.js';
import { reduce } from '../operators/scan.js';
import { type Changing, changing } from './pipeable.js';

/**
 * Gives, on completion, the number of elements, or of those that satisfy `predicate`.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(count((n) => n % 2 === 0)); // → 3
 * ```
 */
export function count<T>(predicate?: (element: T) => unknown): Changing<'filled', T, number> {
  checkOptionalFunction('count', 'predicate', predicate);
  return changing('filled', (source) =>
    reduce(predicate ? filter(source, predicate) : source, 0, (total) => total + 1),
  );
}

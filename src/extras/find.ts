import { checkFunction } from '../kernel/arguments.js';
import { filter } from '../operators/filter.js';
import { first } from '../operators/pick.js';
import { type Changing, changing } from './pipeable.js';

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
): Changing<'filled', T, Found | undefined>;
export function find<T>(predicate: (element: T) => unknown): Changing<'filled', T, T | undefined>;
export function find<T>(predicate: (element: T) => unknown): Changing<'filled', T, T | undefined> {
  checkFunction('find', 'predicate', predicate);
  return changing('filled', (source) => first(filter(source, predicate)));
}

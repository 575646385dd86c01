import { checkFunction, checkOptionalFunction } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { filter } from '../operators/filter.js';
import { map } from '../operators/map.js';
import { first, nonEmpty } from '../operators/pick.js';
import { reduce } from '../operators/scan.js';
import { takeLast } from '../operators/take.js';
import { type Single, TRAITS } from '../traits/index.js';
import type { Source } from '../traits/source.js';
import { type Changing, changing } from './pipeable.js';

// Operators that sum a sequence up in one element.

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
  return changing('filled', (source) => reduce(matching(source, predicate), 0, (total) => total + 1));
}

/**
 * Gives `false` at the first element that does not satisfy `predicate`, or else `true` on completion.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(every((n) => n < 3)); // → false
 * ```
 */
export function every<T>(predicate: (element: T) => unknown): Changing<'filled', T, boolean> {
  checkFunction('every', 'predicate', predicate);
  return changing('filled', (source) => {
    const verdicts = map(source, (element) => Boolean(predicate(element)));
    return map(first(filter(verdicts, (holds) => !holds)), (failure) => failure ?? true);
  });
}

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
  return changing('filled', (source) => first(matching(source, predicate)));
}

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
  return (source) => TRAITS.single.wrap(nonEmpty(takeLast(matching(source.sealed, predicate), 1), 'last'));
}

function matching<T>(source: Producer<T>, predicate: ((element: T) => unknown) | undefined): Producer<T> {
  return predicate ? filter(source, predicate) : source;
}

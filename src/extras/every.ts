import { checkFunction } from '../kernel/arguments.js';
import { filter } from '../operators/filter.js';
import { map } from '../operators/map.js';
import { first } from '../operators/pick.js';
import { type Changing, changing } from './pipeable.js';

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

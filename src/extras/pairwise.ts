import { Observable } from '../traits/index.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';
import { lift } from './lift.js';

/**
 * Emits each element together with the one before it, from the second on.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(4);
 * numbers.pipe(pairwise()); // → [0, 1], [1, 2], [2, 3]
 * ```
 */
export function pairwise<T>(): <K extends Kind, E extends T = T>(
  source: Sequence<E, K>,
) => Of<After<K, 'filtered'>, [previous: E, current: E]> {
  return <K extends Kind, E>(source: Sequence<E, K>) => lift(pairs<E>, 'filtered')(source);
}

function pairs<T>(source: Observable<T>): Observable<[T, T]> {
  return Observable.deferred(() => {
    let hasPrevious = false;
    let previous: T;
    return source.compactMap((current) => {
      const pair: [T, T] | undefined = hasPrevious ? [previous, current] : undefined;
      hasPrevious = true;
      previous = current;
      return pair;
    });
  });
}

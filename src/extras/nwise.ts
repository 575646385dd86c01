import { checkCount } from '../kernel/arguments.js';
import { Queue } from '../kernel/queue.js';
import { NONE, type None } from '../kernel/values.js';
import { filter } from '../operators/filter.js';
import { mapAfresh } from '../operators/map.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';
import type { Operator } from './shapes.js';

/**
 * Emits the last `size` elements as an array, each time one arrives and there are that many.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(4);
 * numbers.pipe(nwise(3)); // → [0, 1, 2], [1, 2, 3]
 * ```
 */
export function nwise<T>(
  size: number,
): <K extends Kind, E extends T = T>(source: Sequence<E, K>) => Of<After<K, 'filtered'>, E[]> {
  checkCount('nwise', 'size', size, 1);
  return <K extends Kind, E>(source: Sequence<E, K>) => sliding(size, (recent: Queue<E>) => recent.toArray())(source);
}

/** Emits what `read` makes of the last `size` elements, each time one arrives and there are that many. */
export function sliding<T, R>(size: number, read: (recent: Queue<T>) => R): Operator<T, R, 'filtered'> {
  const start = (): ((element: T) => R | None) => {
    const recent = new Queue<T>();
    return (element) => {
      recent.push(element);
      if (recent.size < size) return NONE;
      const result = read(recent);
      recent.shift();
      return result;
    };
  };
  // Fused steps, where `deferred` would add stages to the chain and release the source before the ending.
  return <K extends Kind>({ trait, producer }: Sequence<T, K>) =>
    trait.after('filtered').wrap<R>(filter<R | None, R>(mapAfresh(producer, start), (result) => result !== NONE));
}

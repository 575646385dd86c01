import { checkCount } from '../kernel/arguments.js';
import { descend } from '../kernel/checkpoint.js';
import { Queue } from '../kernel/queue.js';
import type { Producer } from '../kernel/sink.js';
import { filter } from '../operators/filter.js';
import { map } from '../operators/map.js';
import { type Changing, changing } from './pipeable.js';

/**
 * Emits the last `size` elements as an array, each time one arrives and there are that many.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(4);
 * numbers.pipe(nwise(3)); // → [0, 1, 2], [1, 2, 3]
 * ```
 */
export function nwise<T>(size: number): Changing<'filtered', T, T[]> {
  checkCount('nwise', 'size', size, 1);
  return changing('filtered', (source) => sliding(source, size, (recent) => recent.toArray()));
}

export function sliding<T, R>(source: Producer<T>, size: number, read: (recent: Queue<T>) => R): Producer<R> {
  return (sink) => {
    const recent = new Queue<T>();
    const full = filter(source, (element) => {
      recent.push(element);
      return recent.size === size;
    });
    const results = map(full, () => {
      const result = read(recent);
      recent.shift();
      return result;
    });
    descend(results, sink);
  };
}

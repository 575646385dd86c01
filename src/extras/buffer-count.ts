import { checkCount } from '../kernel/arguments.js';
import { operator } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import type { Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

/**
 * Emits the elements in arrays of `size`, and what is left on completion. A new array starts every `startEvery`
 * elements, so arrays overlap or leave gaps if that is not `size`.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(bufferCount(2)); // → [0, 1], [2, 3], [4]
 * ```
 */
export function bufferCount<T>(
  size: number,
  startEvery: number = size,
): <K extends Kind, E extends T = T>(source: Sequence<E, K>) => Of<K, E[]> {
  checkCount('bufferCount', 'size', size, 1);
  checkCount('bufferCount', 'startEvery', startEvery, 1);
  return ({ trait, producer }) => trait.wrap(counting(producer, size, startEvery));
}

function counting<T>(source: Producer<T>, size: number, startEvery: number): Producer<T[]> {
  return operator(source, (out) => {
    const open: T[][] = [];
    let seen = 0;
    return {
      next(element): void {
        if (seen++ % startEvery === 0) open.push([]);
        for (const buffer of open) buffer.push(element);
        if (open[0]?.length === size) out.next(open.shift() as T[]);
      },
      complete(): void {
        for (const buffer of open.splice(0)) out.next(buffer);
        out.complete();
      },
    };
  });
}

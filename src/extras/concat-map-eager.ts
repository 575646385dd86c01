import { checkCount, checkFunction } from '../kernel/arguments.js';
import { operator } from '../kernel/operator.js';
import { Queue } from '../kernel/queue.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { flatMap, type Select } from '../operators/merge.js';
import { Link } from '../operators/tail.js';
import { deferred } from '../sources/deferred.js';
import { type Expecting, type Flattened, flatten, type Like, type SourceLike } from '../traits/inputs.js';
import type { Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';

/**
 * Runs up to `maxConcurrent` inner sequences at once, and emits their elements in the order of the source. An inner
 * keeps its place until its elements have been emitted, so no more than that many are ever buffered. `selector` is
 * called when there is a place, and an error goes out at once.
 *
 * @example
 * ```ts
 * const pages = Observable.interval(50).take(3);
 * pages.pipe(concatMapEager((page) => Observable.timer(400 - 150 * page).map(() => page), 3)); // → 0, 1, 2
 * ```
 */
export function concatMapEager<T, S extends SourceLike = never, Wanted = never, Unset = never>(
  selector: (element: T) => Like<'observable', Wanted, S>,
  maxConcurrent = Infinity,
): <K extends Kind>(source: Sequence<T, K>) => Flattened<K, S> | Expecting<Wanted, Unset> {
  checkFunction('concatMapEager', 'selector', selector);
  checkCount('concatMapEager', 'maxConcurrent', maxConcurrent, 1);
  return (source) =>
    flatten('concatMapEager', source, selector, (outer, select) => inOrder(outer, select, maxConcurrent));
}

function inOrder<T, R>(source: Producer<T>, select: Select<T, R>, maxConcurrent: number): Producer<R> {
  return new Link((sink) => {
    /** For each place in the line, what passes on all that its inner holds, and says whether that was the last. */
    const line = new Map<number, () => boolean>();
    let arrived = 0;
    let front = 0;
    let isAdvancing = false;
    /** Emits what the front has, and moves past it if it is done. A loop, so any number of finished inners can follow. */
    const advance = (): void => {
      if (isAdvancing) return;
      isAdvancing = true;
      while (line.get(front)?.()) line.delete(front++);
      isAdvancing = false;
    };
    const queueUp = (element: T): Producer<R> => {
      const place = arrived++;
      const inner = deferred(() => select(element));
      return operator(inner, (out) => {
        const held = new Queue<R>();
        let hasCompleted = false;
        line.set(place, () => {
          while (held.size > 0) out.next(held.shift());
          if (hasCompleted) out.complete();
          return hasCompleted;
        });
        return {
          isIdle: () => place === front && !isAdvancing,
          next(result): void {
            held.push(result);
            advance();
          },
          complete(input): void {
            hasCompleted = true;
            input.dispose();
            advance();
          },
        };
      });
    };
    subscribe(flatMap(source, queueUp, maxConcurrent), sink);
  });
}

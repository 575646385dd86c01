import { checkCount, checkFunction } from '../kernel/arguments.js';
import { Operator } from '../kernel/operator.js';
import { Queue } from '../kernel/queue.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { flatMap, type Select } from '../operators/merge.js';
import { deferred } from '../sources/deferred.js';
import { flatten, type SourceLike } from '../traits/inputs.js';
import type { Flattening } from './pipeable.js';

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
export function concatMapEager<T, S extends SourceLike>(
  selector: (element: T) => S,
  maxConcurrent = Infinity,
): Flattening<T, S> {
  checkFunction('concatMapEager', 'selector', selector);
  checkCount('concatMapEager', 'maxConcurrent', maxConcurrent, 1);
  return (source) =>
    flatten('concatMapEager', source, selector, (outer, select) => inOrder(outer, select, maxConcurrent));
}

function inOrder<T, R>(source: Producer<T>, select: Select<T, R>, maxConcurrent: number): Producer<R> {
  return (sink) => {
    const line = new Line<R>();
    let arrived = 0;
    const queueUp = (element: T): Producer<R> => {
      const place = arrived++;
      return (inner) =>
        subscribe(
          deferred(() => select(element)),
          line.join(place, inner),
        );
    };
    subscribe(flatMap(source, queueUp, maxConcurrent), sink);
  };
}

/** The running inners by their place in the source. Only the one at the front is heard. */
class Line<R> {
  private readonly inners = new Map<number, HeldInner<R>>();
  private front = 0;
  private isAdvancing = false;

  join(place: number, downstream: Sink<R>): Sink<R> {
    const inner = new HeldInner(downstream, this);
    this.inners.set(place, inner);
    return inner;
  }

  /** Emits what the front has, and moves past it if it is done. A loop, so any number of finished inners can follow. */
  advance(): void {
    if (this.isAdvancing) return;
    this.isAdvancing = true;
    while (this.inners.get(this.front)?.release()) this.inners.delete(this.front++);
    this.isAdvancing = false;
  }
}

class HeldInner<R> extends Operator<R> {
  private readonly held = new Queue<R>();
  private hasCompleted = false;

  constructor(
    downstream: Sink<R>,
    private readonly line: Line<R>,
  ) {
    super(downstream);
  }

  next(element: R): void {
    this.held.push(element);
    this.line.advance();
  }

  override complete(): void {
    this.hasCompleted = true;
    this.releaseUpstream();
    this.line.advance();
  }

  /** Passes on all that it holds, and says whether that included the completion. */
  release(): boolean {
    while (this.held.size > 0) this.downstream.next(this.held.shift());
    if (this.hasCompleted) super.complete();
    return this.hasCompleted;
  }
}

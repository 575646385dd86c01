import { Junction } from '../kernel/junction.js';
import { Queue } from '../kernel/queue.js';
import { type Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { NONE } from '../kernel/values.js';
import { empty, just } from '../sources/immediate.js';
import { map } from './map.js';

/** Makes one result from one element of each source. */
export type Combine<R> = (...elements: unknown[]) => R;

export function combineLatest<R>(sources: readonly Producer<unknown>[], combine: Combine<R>): Producer<R> {
  if (sources.length === 0) return map(just(0), () => combine());
  return trampolined((sink) => new CombineLatestSink(sink, sources.length, combine).subscribeTo(sources));
}

export function zip<R>(sources: readonly Producer<unknown>[], combine: Combine<R>): Producer<R> {
  if (sources.length === 0) return empty;
  return trampolined((sink) => new ZipSink(sink, sources.length, combine).subscribeTo(sources));
}

abstract class Combiner<R> extends Junction<never, R> {
  /** The element of each source that goes into the next result. */
  protected readonly elements: unknown[] = [];
  /** How many sources have no element for the next result. */
  protected lacking: number;
  private unfinished: number;

  constructor(
    downstream: Sink<R>,
    arity: number,
    private readonly combine: Combine<R>,
  ) {
    super(downstream);
    this.lacking = this.unfinished = arity;
    while (this.elements.length < arity) this.elements.push(NONE);
  }

  next(): void {}

  abstract receive(index: number, element: unknown): void;

  /** The element of the source at `index` for the result that is being made. */
  protected abstract take(index: number): unknown;

  subscribeTo(sources: readonly Producer<unknown>[]): void {
    for (let index = 0; index < sources.length; index++) subscribe(sources[index], this.own(new Input(this, index)));
  }

  inputCompleted(): void {
    if (--this.unfinished === 0) this.complete();
  }

  /** An element has yielded no result. If its source is the last one running, none ever will. */
  protected fallShort(): void {
    if (this.unfinished === 1) this.complete();
  }

  protected emit(): void {
    const { combine, elements } = this;
    let result: R;
    try {
      // A spread costs more than the call itself, so the common arities do without.
      if (elements.length === 2) result = combine(this.take(0), this.take(1));
      else if (elements.length === 3) result = combine(this.take(0), this.take(1), this.take(2));
      else result = combine(...this.takeAll());
    } catch (error) {
      this.fail(error);
      return;
    }
    this.downstream.next(result);
  }

  /** Apart from `emit`, which would otherwise allocate for this closure at every call. */
  private takeAll(): unknown[] {
    return this.elements.map((_, index) => this.take(index));
  }
}

class CombineLatestSink<R> extends Combiner<R> {
  receive(index: number, element: unknown): void {
    if (this.lacking > 0 && this.elements[index] === NONE) this.lacking--;
    this.elements[index] = element;
    if (this.lacking > 0) this.fallShort();
    else this.emit();
  }

  protected take(index: number): unknown {
    return this.elements[index];
  }
}

class ZipSink<R> extends Combiner<R> {
  /** The elements of each source that wait behind the one in `elements`. */
  private readonly queues = this.elements.map(() => new Queue<unknown>());

  receive(index: number, element: unknown): void {
    if (this.elements[index] === NONE) {
      this.elements[index] = element;
      this.lacking--;
    } else this.queues[index].push(element);
    if (this.lacking > 0) this.fallShort();
    else this.emit();
  }

  protected take(index: number): unknown {
    const element = this.elements[index];
    const queue = this.queues[index];
    if (queue.size === 0) this.lacking++;
    this.elements[index] = queue.size === 0 ? NONE : queue.shift();
    return element;
  }
}

class Input<R> extends Sink<unknown> {
  constructor(
    private readonly combiner: Combiner<R>,
    private readonly index: number,
  ) {
    super(combiner.depth);
  }

  next(element: unknown): void {
    this.combiner.receive(this.index, element);
  }

  error(error: unknown): void {
    this.combiner.error(error);
  }

  complete(): void {
    this.combiner.inputCompleted();
    this.dispose();
  }
}

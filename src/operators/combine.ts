import { Junction } from '../kernel/junction.js';
import { Queue } from '../kernel/queue.js';
import { type Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { NONE } from '../kernel/values.js';
import { empty, just } from '../sources/immediate.js';
import { map } from './map.js';

/** Makes one result from one element of each source. It must not keep the array, which is reused. */
export type Combine<R> = (elements: readonly unknown[]) => R;

export function combineLatest<R>(sources: readonly Producer<unknown>[], combine: Combine<R>): Producer<R> {
  if (sources.length === 0) return map(just([]), combine);
  return trampolined((sink) => new CombineLatestSink(sink, sources.length, combine).subscribeTo(sources));
}

export function zip<R>(sources: readonly Producer<unknown>[], combine: Combine<R>): Producer<R> {
  if (sources.length === 0) return empty;
  return trampolined((sink) => new ZipSink(sink, sources.length, combine).subscribeTo(sources));
}

/** Calls `selector` with separate arguments. Small arities avoid the spread, which costs more than the call. */
export function spreadInto<R>(selector: (...elements: unknown[]) => R, arity: number): Combine<R> {
  if (arity === 2) return (elements) => selector(elements[0], elements[1]);
  if (arity === 3) return (elements) => selector(elements[0], elements[1], elements[2]);
  return (elements) => selector(...elements);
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
    let result: R;
    try {
      result = this.combine(this.elements);
    } catch (error) {
      this.fail(error);
      return;
    }
    this.downstream.next(result);
  }
}

class CombineLatestSink<R> extends Combiner<R> {
  receive(index: number, element: unknown): void {
    if (this.lacking > 0 && this.elements[index] === NONE) this.lacking--;
    this.elements[index] = element;
    if (this.lacking > 0) this.fallShort();
    else this.emit();
  }
}

class ZipSink<R> extends Combiner<R> {
  private readonly queues = this.elements.map(() => new Queue<unknown>());

  receive(index: number, element: unknown): void {
    const { queues, elements } = this;
    if (queues[index].size === 0) this.lacking--;
    queues[index].push(element);
    if (this.lacking > 0) {
      this.fallShort();
      return;
    }
    for (let each = 0; each < queues.length; each++) {
      elements[each] = queues[each].shift();
      if (queues[each].size === 0) this.lacking++;
    }
    this.emit();
    for (let each = 0; each < elements.length; each++) elements[each] = NONE;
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

import { checkCount } from '../kernel/arguments.js';
import { NOWHERE, Operator } from '../kernel/operator.js';
import { Queue } from '../kernel/queue.js';
import { Roster } from '../kernel/roster.js';
import { type Producer, type Resource, Sink } from '../kernel/sink.js';
import { operate, subscribe } from '../kernel/subscribe.js';
import { once, trampoline } from '../kernel/trampoline.js';
import { identity } from '../kernel/values.js';
import { allAtOnce } from '../sources/immediate.js';

/** Turns an element into the inner sequence that takes its place. */
export type Select<T, R> = (element: T) => Producer<R>;

export function merge<T>(sources: readonly Producer<T>[]): Producer<T> {
  return flatMap(allAtOnce(sources), identity);
}

/** Runs up to `maxConcurrent` inners at once. The others wait, in order. */
export function flatMap<T, R>(source: Producer<T>, select: Select<T, R>, maxConcurrent = Infinity): Producer<R> {
  checkCount('mergeAll', 'maxConcurrent', maxConcurrent, 1);
  return (sink) => operate(source, new MergeSink(sink, select, maxConcurrent));
}

export function flatMapFirst<T, R>(source: Producer<T>, select: Select<T, R>): Producer<R> {
  return (sink) => operate(source, new MergeFirstSink(sink, select, 1));
}

class MergeSink<T, R> extends Operator<T, R> {
  /** Elements whose inner has not completed: it is being selected, or waiting, or running. */
  protected unfinished = 0;
  private takenSlots = 0;
  private hasCompleted = false;
  private readonly running = new Roster<R>();
  private waiting: Queue<Producer<R>> | undefined = undefined;

  constructor(
    downstream: Sink<R>,
    private readonly select: Select<T, R>,
    private readonly slots: number,
  ) {
    super(downstream);
  }

  next(element: T): void {
    this.unfinished++;
    // The selector may send further elements, which must not overtake this one, or finish an inner, which frees a slot.
    const hasSlot = this.takeSlot();
    let inner: Producer<R>;
    try {
      inner = this.select(element);
    } catch (error) {
      this.fail(error);
      return;
    }
    if (hasSlot || this.takeSlot()) this.start(inner);
    else {
      this.waiting ??= new Queue();
      this.waiting.push(inner);
    }
  }

  override complete(): void {
    this.hasCompleted = true;
    if (this.unfinished === 0) super.complete();
    else this.releaseUpstream();
  }

  innerCompleted(): void {
    this.unfinished--;
    if (this.waiting?.size) {
      const inner = this.waiting.shift();
      trampoline.submit(once(() => this.start(inner)));
      return;
    }
    this.takenSlots--;
    if (this.hasCompleted && this.unfinished === 0) super.complete();
  }

  override dispose(): void {
    super.dispose();
    this.running.dismiss((inner) => inner.dispose());
  }

  private takeSlot(): boolean {
    if (this.takenSlots >= this.slots) return false;
    this.takenSlots++;
    return true;
  }

  private start(inner: Producer<R>): void {
    if (this.downstream !== NOWHERE) subscribe(inner, new MergeInner(this, this.running));
  }
}

class MergeFirstSink<T, R> extends MergeSink<T, R> {
  override next(element: T): void {
    if (this.unfinished === 0) super.next(element);
  }
}

class MergeInner<R> extends Sink<R> {
  private readonly seat: Resource;

  constructor(
    private readonly outer: Operator<never, R> & { innerCompleted(): void },
    running: Roster<R>,
  ) {
    super(outer.depth);
    this.seat = running.add(this);
  }

  next(element: R): void {
    this.outer.downstream.next(element);
  }

  error(error: unknown): void {
    this.outer.error(error);
  }

  complete(): void {
    this.seat.dispose();
    this.dispose();
    this.outer.innerCompleted();
  }
}

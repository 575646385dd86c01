import { checkCount, checkFunction, misuse } from '../kernel/arguments.js';
import type { Receiver } from '../kernel/events.js';
import { report, runReporting } from '../kernel/hooks.js';
import { NOWHERE } from '../kernel/operator.js';
import type { Producer, Resource, Sink } from '../kernel/sink.js';
import { trampolined } from '../kernel/subscribe.js';
import { type Task, trampoline } from '../kernel/trampoline.js';
import { CurrentThreadScheduler } from '../schedulers/current-thread.js';
import { Pump } from '../schedulers/pump.js';
import { checkScheduler, type Scheduler } from '../schedulers/scheduler.js';

export function fromIterable<T>(elements: Iterable<T>, scheduler?: Scheduler): Producer<T> {
  // Indexing is faster than iterating, and the same unless the array has an iterator of its own.
  const isPlainArray = Array.isArray(elements) && elements[Symbol.iterator] === Array.prototype[Symbol.iterator];
  return sequence('from', scheduler, (sink) =>
    isPlainArray ? new ArrayCursor<T>(sink, elements) : new IteratorCursor(sink, elements),
  );
}

export function range(start: number, count: number, scheduler?: Scheduler): Producer<number> {
  if (!Number.isFinite(start)) throw misuse('range', 'start', 'a finite number', start);
  checkCount('range', 'count', count);
  return sequence('range', scheduler, (sink) => new RangeCursor(sink, start, count));
}

export function generate<T>(
  initial: T,
  condition: (state: T) => boolean,
  iterate: (state: T) => T,
  scheduler?: Scheduler,
): Producer<T> {
  checkFunction('generate', 'condition', condition);
  checkFunction('generate', 'iterate', iterate);
  function* states(): Generator<T> {
    for (let state = initial; condition(state); state = iterate(state)) yield state;
  }
  return sequence('generate', scheduler, (sink) => new IteratorCursor(sink, states()));
}

export function repeatElement<T>(element: T, scheduler?: Scheduler): Producer<T> {
  function* repetitions(): Generator<T> {
    for (;;) yield element;
  }
  return sequence('repeatElement', scheduler, (sink) => new IteratorCursor(sink, repetitions()));
}

function sequence<T>(
  operator: string,
  scheduler: Scheduler | undefined,
  open: (sink: Sink<T>) => Cursor<T>,
): Producer<T> {
  if (scheduler === undefined || scheduler === CurrentThreadScheduler.instance) {
    return (sink) => trampoline.submit(open(sink));
  }
  checkScheduler(operator, scheduler);
  return trampolined((sink) => {
    const cursor = open(sink);
    cursor.pump = new Pump(scheduler, () => cursor.step());
    cursor.pump.schedule();
  });
}

/** A subscription's place in a sequence. Each step sends one element, or the ending. */
abstract class Cursor<T> implements Task, Resource {
  following: Task | undefined = undefined;
  /** What drives the steps, if the trampoline does not. */
  pump: Pump | undefined = undefined;
  protected sink: Receiver<T>;

  constructor(sink: Sink<T>) {
    this.sink = sink;
    sink.hold(this);
  }

  abstract step(): boolean;

  dispose(): void {
    this.sink = NOWHERE;
    this.pump?.dispose();
  }

  /** Whether the next turn on the trampoline would be this cursor's anyway, so that it may as well loop. */
  protected get isAlone(): boolean {
    return this.following === this;
  }
}

class ArrayCursor<T> extends Cursor<T> {
  private index = 0;

  constructor(
    sink: Sink<T>,
    private readonly elements: readonly T[],
  ) {
    super(sink);
  }

  step(): boolean {
    while (this.index < this.elements.length && this.sink !== NOWHERE) {
      this.sink.next(this.elements[this.index++]);
      if (!this.isAlone) return true;
    }
    this.sink.complete();
    return false;
  }
}

class RangeCursor extends Cursor<number> {
  private index = 0;

  constructor(
    sink: Sink<number>,
    private readonly start: number,
    private readonly count: number,
  ) {
    super(sink);
  }

  step(): boolean {
    while (this.index < this.count && this.sink !== NOWHERE) {
      this.sink.next(this.start + this.index++);
      if (!this.isAlone) return true;
    }
    this.sink.complete();
    return false;
  }
}

class IteratorCursor<T> extends Cursor<T> {
  /** Set only while the iterator is suspended: one that is running or finished must not be told to return. */
  private suspended: Iterator<T> | undefined = undefined;

  constructor(
    sink: Sink<T>,
    private readonly elements: Iterable<T>,
  ) {
    super(sink);
  }

  step(): boolean {
    if (this.sink === NOWHERE) return false;
    let element: T;
    try {
      const iterator = this.suspended ?? this.elements[Symbol.iterator]();
      this.suspended = undefined;
      const result = iterator.next();
      if (result.done) {
        this.sink.complete();
        return false;
      }
      element = result.value;
      this.suspended = iterator;
    } catch (error) {
      if (this.sink === NOWHERE) report(error);
      this.sink.error(error);
      return false;
    }
    if (this.sink === NOWHERE) this.dispose();
    this.sink.next(element);
    return true;
  }

  override dispose(): void {
    super.dispose();
    const { suspended } = this;
    this.suspended = undefined;
    if (suspended) runReporting(() => suspended.return?.());
  }
}

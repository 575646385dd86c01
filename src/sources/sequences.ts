import { checkCount, checkFunction, misuse } from '../kernel/arguments.js';
import { StepsSink } from '../kernel/fusion.js';
import { report, runReporting } from '../kernel/hooks.js';
import { NOWHERE } from '../kernel/input.js';
import { sendThrown } from '../kernel/outlet.js';
import type { Producer, Resource, Sink } from '../kernel/sink.js';
import { trampolined } from '../kernel/subscribe.js';
import { Subscriber } from '../kernel/subscriber.js';
import { type Task, trampoline } from '../kernel/trampoline.js';
import { identity, NONE, type None } from '../kernel/values.js';
import { CurrentThreadScheduler } from '../schedulers/current-thread.js';
import { guard } from '../schedulers/guard.js';
import { Pump } from '../schedulers/pump.js';
import { checkScheduler, type Scheduler } from '../schedulers/scheduler.js';

export function fromIterable<T>(elements: Iterable<T>, scheduler?: Scheduler): Producer<T> {
  // Indexing is faster than iterating, and the same unless the array has an iterator of its own.
  const isPlainArray = Array.isArray(elements) && elements[Symbol.iterator] === Array.prototype[Symbol.iterator];
  return sequence('from', scheduler, (sink) =>
    isPlainArray ? new IndexCursor<T>(sink, elements) : new IteratorCursor(sink, elements),
  );
}

export function range(start: number, count: number, scheduler?: Scheduler): Producer<number> {
  if (!Number.isFinite(start)) throw misuse('range', 'start', 'a finite number', start);
  checkCount('range', 'count', count);
  return sequence('range', scheduler, (sink) => new IndexCursor(sink, undefined, start, count));
}

export function generate<T>(
  initial: T,
  condition: (state: T) => boolean,
  iterate: (state: T) => T,
  scheduler?: Scheduler,
  operator = 'generate',
): Producer<T> {
  checkFunction(operator, 'condition', condition);
  checkFunction(operator, 'iterate', iterate);
  function* states(): Generator<T> {
    for (let state = initial; condition(state); state = iterate(state)) yield state;
  }
  return sequence(operator, scheduler, (sink) => new IteratorCursor(sink, states()));
}

export function repeatElement<T>(element: T, scheduler?: Scheduler): Producer<T> {
  return generate(element, () => true, identity, scheduler, 'repeatElement');
}

function sequence<T>(
  operator: string,
  scheduler: Scheduler | undefined,
  open: (sink: Sink<T>) => Cursor<T>,
): Producer<T> {
  if (scheduler === undefined || scheduler === CurrentThreadScheduler.instance) {
    return (sink) => trampoline.submit(open(sink));
  }
  const trusted = guard(checkScheduler(operator, scheduler));
  return trampolined((sink) => {
    const cursor = open(sink);
    cursor.pump = new Pump(trusted, () => cursor.step());
    cursor.pump.schedule();
  });
}

/** A subscription's place in a sequence. Each step sends one element, or the ending. */
abstract class Cursor<T> implements Task, Resource {
  following: Task | undefined = undefined;
  /** What drives the steps, if the trampoline does not. */
  pump: Pump | undefined = undefined;
  protected sink: Sink<T>;

  constructor(sink: Sink<T>) {
    this.sink = sink;
    sink.hold(this);
  }

  abstract step(): boolean;

  dispose(): void {
    this.sink = NOWHERE;
    this.pump?.dispose();
  }
}

/** Steps through an array or, given none, through the numbers from `start`, `count` in all. */
class IndexCursor<T> extends Cursor<T> {
  private index = 0;
  private readonly destination: Sink<T>;
  /** The destination again, if it is one, for a call site of its own: see `Sink.next`. */
  private readonly subscriber: Subscriber<T> | undefined;

  constructor(
    sink: Sink<T>,
    private elements: readonly T[] | undefined,
    private readonly start = 0,
    private count = 0,
  ) {
    super(sink);
    this.destination = sink.destination;
    this.subscriber = this.destination instanceof Subscriber ? this.destination : undefined;
  }

  override dispose(): void {
    super.dispose();
    this.elements = undefined;
    this.count = 0;
  }

  step(): boolean {
    const { hasMore } = this;
    if (hasMore) this.sink.next(this.at(this.index++));
    else this.sink.complete();
    return hasMore;
  }

  sprint(previous: Task): Task {
    let last = previous;
    try {
      if (last === this && this.elements !== undefined) this.runAlone(this.elements);
      else {
        for (let task = last.following; this.isAlike(task) && task.hasMore; task = task.following) {
          const element = task.at(task.index++);
          if (task.subscriber === undefined) task.destination.next(element);
          else task.subscriber.next(element);
          trampoline.endTurn(last);
          last = task;
        }
      }
    } catch (overflow) {
      (last.following as IndexCursor<unknown>).dispose();
      report(overflow);
    }
    trampoline.endTurn(last);
    return last;
  }

  /** While nothing else is queued, every turn is this cursor's: the same order, at the speed of a plain loop. */
  private runAlone(elements: readonly T[]): void {
    const { destination, subscriber } = this;
    const steps = destination instanceof StepsSink ? destination : undefined;
    let { index } = this;
    while (this.elements === elements && index < elements.length && trampoline.isQuiet) {
      const element = elements[index++];
      if (steps !== undefined) steps.next(element);
      else if (subscriber !== undefined) subscriber.next(element);
      else destination.next(element);
    }
    this.index = index;
  }

  /** `instanceof`, for the price of one comparison. */
  private isAlike(task: Task | undefined): task is IndexCursor<unknown> {
    return (task as Task).sprint === this.sprint;
  }

  private get hasMore(): boolean {
    return this.index < (this.elements === undefined ? this.count : this.elements.length);
  }

  private at(index: number): T {
    return this.elements === undefined ? ((this.start + index) as T) : this.elements[index];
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
    let element: T | None = NONE;
    try {
      const iterator = this.suspended ?? this.elements[Symbol.iterator]();
      this.suspended = undefined;
      const result = iterator.next();
      if (!result.done) {
        element = result.value;
        this.suspended = iterator;
      }
    } catch (error) {
      sendThrown(this.sink, error);
      return false;
    }
    if (this.sink === NOWHERE) this.dispose();
    if (element === NONE) this.sink.complete();
    else this.sink.next(element);
    return element !== NONE;
  }

  override dispose(): void {
    super.dispose();
    const { suspended } = this;
    this.suspended = undefined;
    if (suspended) runReporting(() => suspended.return?.());
  }
}

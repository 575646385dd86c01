import { checkChoice, checkCount, checkFunction, checkTime } from '../kernel/arguments.js';
import { ForwardingJunction } from '../kernel/junction.js';
import { NOWHERE, Operator } from '../kernel/operator.js';
import { Queue } from '../kernel/queue.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { operate, subscribe, trampolined } from '../kernel/subscribe.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { empty } from '../sources/immediate.js';
import { timer } from '../sources/timer.js';

/** Whether the element that ends a `takeWhile` or `takeUntil` is emitted (`'inclusive'`) or not. */
export type TakeBehavior = 'exclusive' | 'inclusive';

export function take<T>(source: Producer<T>, count: number): Producer<T> {
  checkCount('take', 'count', count);
  return count === 0 ? empty : (sink) => operate(source, new TakeSink(sink, count));
}

export function takeLast<T>(source: Producer<T>, count: number): Producer<T> {
  checkCount('takeLast', 'count', count);
  return (sink) => operate(source, new TakeLastSink(sink, count));
}

/** Takes elements until `predicate` gives the verdict `stopsAt`: `true` for `takeUntil`, `false` for `takeWhile`. */
export function takeTo<T>(
  source: Producer<T>,
  stopsAt: boolean,
  predicate: (element: T) => unknown,
  behavior: TakeBehavior = 'exclusive',
): Producer<T> {
  const operator = stopsAt ? 'takeUntil' : 'takeWhile';
  checkFunction(operator, 'predicate', predicate);
  checkChoice(operator, 'behavior', behavior, ['exclusive', 'inclusive']);
  const isLast = (element: T): boolean => Boolean(predicate(element)) === stopsAt;
  return (sink) => operate(source, new TakeToSink(sink, isLast, behavior === 'inclusive'));
}

export function takeUntil<T>(source: Producer<T>, trigger: Producer<unknown>): Producer<T> {
  return trampolined((sink) => {
    const junction = new ForwardingJunction(sink);
    junction.watch(trigger, () => junction.complete());
    subscribe(source, junction);
  });
}

export function takeFor<T>(source: Producer<T>, ms: number, scheduler?: Scheduler): Producer<T> {
  checkTime('takeFor', 'ms', ms);
  return takeUntil(source, timer(ms, undefined, scheduler, 'takeFor'));
}

class TakeSink<T> extends Operator<T> {
  constructor(
    downstream: Sink<T>,
    private remaining: number,
  ) {
    super(downstream);
  }

  next(element: T): void {
    // Counted before sending, so that an element sent from downstream's handler cannot exceed the count.
    if (--this.remaining > 0) this.downstream.next(element);
    else this.completeWith(element);
  }
}

class TakeToSink<T> extends Operator<T> {
  constructor(
    downstream: Sink<T>,
    private readonly isLast: (element: T) => boolean,
    private readonly includesLast: boolean,
  ) {
    super(downstream);
  }

  next(element: T): void {
    if (this.downstream === NOWHERE) return;
    let isLast: boolean;
    try {
      isLast = this.isLast(element);
    } catch (error) {
      this.fail(error);
      return;
    }
    if (!isLast) this.downstream.next(element);
    else if (this.includesLast) this.completeWith(element);
    else this.complete();
  }
}

class TakeLastSink<T> extends Operator<T> {
  private readonly kept = new Queue<T>();

  constructor(
    downstream: Sink<T>,
    private readonly count: number,
  ) {
    super(downstream);
  }

  next(element: T): void {
    this.kept.push(element);
    if (this.kept.size > this.count) this.kept.shift();
  }

  override complete(): void {
    while (this.kept.size > 0 && this.downstream !== NOWHERE) this.downstream.next(this.kept.shift());
    super.complete();
  }
}

import { checkChoice, checkCount, checkFunction, checkTime } from '../kernel/arguments.js';
import { release } from '../kernel/input.js';
import { operator } from '../kernel/operator.js';
import { Queue } from '../kernel/queue.js';
import type { Producer } from '../kernel/sink.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { empty } from '../sources/immediate.js';
import { timer } from '../sources/timer.js';

/** Whether the element that ends a `takeWhile` or `takeUntil` is emitted (`'inclusive'`) or not. */
export type TakeBehavior = 'exclusive' | 'inclusive';

export function take<T>(source: Producer<T>, count: number): Producer<T> {
  checkCount('take', 'count', count);
  if (count === 0) return empty;
  return operator(source, (out) => {
    let taken = 0;
    // Counted before sending, so that an element sent from downstream's handler cannot exceed the count.
    return { next: (element) => (++taken < count ? out.next(element) : out.completeWith(element)) };
  });
}

export function takeLast<T>(source: Producer<T>, count: number): Producer<T> {
  checkCount('takeLast', 'count', count);
  return operator(source, (out) => {
    const kept = new Queue<T>();
    return {
      next(element): void {
        kept.push(element);
        if (kept.size > count) kept.shift();
      },
      complete(): void {
        while (kept.size > 0 && !out.isSilent) out.next(kept.shift());
        out.complete();
      },
    };
  });
}

/** Takes elements until `predicate` gives the verdict `stopsAt`: `true` for `takeUntil`, `false` for `takeWhile`. */
export function takeTo<T>(
  source: Producer<T>,
  stopsAt: boolean,
  predicate: (element: T) => unknown,
  behavior: TakeBehavior = 'exclusive',
): Producer<T> {
  const name = stopsAt ? 'takeUntil' : 'takeWhile';
  checkFunction(name, 'predicate', predicate);
  checkChoice(name, 'behavior', behavior, ['exclusive', 'inclusive']);
  return operator(source, (out) => ({
    next(element): void {
      if (out.isSilent) return;
      let isLast: boolean;
      try {
        isLast = Boolean(predicate(element)) === stopsAt;
      } catch (error) {
        out.fail(error);
        return;
      }
      if (!isLast) out.next(element);
      else if (behavior === 'inclusive') out.completeWith(element);
      else out.complete();
    },
  }));
}

export function takeUntil<T>(source: Producer<T>, trigger: Producer<unknown>): Producer<T> {
  return operator(source, (out) => {
    out.watch(trigger, { next: () => out.complete(), complete: release });
    return {};
  });
}

export function takeFor<T>(source: Producer<T>, ms: number, scheduler?: Scheduler): Producer<T> {
  checkTime('takeFor', 'ms', ms);
  return takeUntil(source, timer(ms, undefined, scheduler, 'takeFor'));
}

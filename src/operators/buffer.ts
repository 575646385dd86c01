import { checkCount, checkTime, misuse } from '../kernel/arguments.js';
import { operator } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';

/** When a buffer or window closes: at whichever limit comes first. Give at least one. */
export interface BatchLimits {
  /** The most milliseconds that it stays open. */
  readonly timeSpan?: number | undefined;
  /** The most elements that it takes. */
  readonly count?: number | undefined;
  /** What measures the time. */
  readonly scheduler?: Scheduler | undefined;
}

export interface CheckedLimits {
  readonly timeSpan: number;
  readonly count: number;
  readonly clock: () => Scheduler;
}

export function checkLimits(name: string, limits: BatchLimits, defaultScheduler?: Scheduler): CheckedLimits {
  if (limits?.timeSpan === undefined && limits?.count === undefined) {
    throw misuse(name, 'limits', 'an object with a timeSpan or a count', limits);
  }
  const { timeSpan = Infinity, count = Infinity, scheduler = defaultScheduler } = limits;
  checkTime(name, 'timeSpan', timeSpan);
  checkCount(name, 'count', count, 1);
  return { timeSpan, count, clock: timedScheduler(name, scheduler) };
}

export function buffer<T>(source: Producer<T>, { timeSpan, count, clock }: CheckedLimits): Producer<T[]> {
  return operator(source, (out) => {
    let elements: T[] = [];
    const flush = (): void => {
      const full = elements;
      elements = [];
      out.next(full);
      alarm.set(timeSpan);
    };
    const alarm = out.own(new Alarm(clock(), flush));
    alarm.set(timeSpan);
    return {
      next: (element) => elements.push(element) === count && flush(),
      complete: () => out.completeWith(elements),
    };
  });
}

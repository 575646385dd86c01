import { checkCount, checkTime, misuse } from '../kernel/arguments.js';
import { Junction } from '../kernel/junction.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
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

export function checkLimits(operator: string, limits: BatchLimits, defaultScheduler?: Scheduler): CheckedLimits {
  if (limits?.timeSpan === undefined && limits?.count === undefined) {
    throw misuse(operator, 'limits', 'an object with a timeSpan or a count', limits);
  }
  const { timeSpan = Infinity, count = Infinity, scheduler = defaultScheduler } = limits;
  checkTime(operator, 'timeSpan', timeSpan);
  checkCount(operator, 'count', count, 1);
  return { timeSpan, count, clock: timedScheduler(operator, scheduler) };
}

export function buffer<T>(source: Producer<T>, limits: CheckedLimits): Producer<T[]> {
  return trampolined((sink) => subscribe(source, new BufferSink(sink, limits)));
}

class BufferSink<T> extends Junction<T, T[]> {
  private elements: T[] = [];
  private readonly alarm: Alarm;

  constructor(
    downstream: Sink<T[]>,
    private readonly limits: CheckedLimits,
  ) {
    super(downstream);
    this.alarm = this.own(new Alarm(limits.clock(), () => this.flush()));
    this.alarm.set(limits.timeSpan);
  }

  next(element: T): void {
    if (this.elements.push(element) === this.limits.count) this.flush();
  }

  override complete(): void {
    this.completeWith(this.elements);
  }

  private flush(): void {
    const { elements } = this;
    this.elements = [];
    this.downstream.next(elements);
    this.alarm.set(this.limits.timeSpan);
  }
}

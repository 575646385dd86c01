import { checkTime } from '../kernel/arguments.js';
import { Junction } from '../kernel/junction.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { operate } from '../kernel/subscribe.js';
import { NONE, type None } from '../kernel/values.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';

export function debounce<T>(source: Producer<T>, ms: number, scheduler?: Scheduler): Producer<T> {
  checkTime('debounce', 'ms', ms);
  const clock = timedScheduler('debounce', scheduler);
  return (sink) => operate(source, new DebounceSink(sink, ms, clock()));
}

class DebounceSink<T> extends Junction<T> {
  private pending: T | None = NONE;
  private readonly alarm: Alarm;

  constructor(
    downstream: Sink<T>,
    private readonly ms: number,
    scheduler: Scheduler,
  ) {
    super(downstream);
    this.alarm = this.own(new Alarm(scheduler, () => this.flush()));
  }

  next(element: T): void {
    this.pending = element;
    this.alarm.set(this.ms);
  }

  override complete(): void {
    this.flush();
    super.complete();
  }

  private flush(): void {
    const { pending } = this;
    this.pending = NONE;
    if (pending !== NONE) this.downstream.next(pending);
  }
}

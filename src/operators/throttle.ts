import { checkTime } from '../kernel/arguments.js';
import { Junction } from '../kernel/junction.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { operate } from '../kernel/subscribe.js';
import { NONE, type None } from '../kernel/values.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';

export function throttle<T>(source: Producer<T>, ms: number, keepsLatest: boolean, scheduler?: Scheduler): Producer<T> {
  checkTime('throttle', 'ms', ms);
  const clock = timedScheduler('throttle', scheduler);
  return (sink) => operate(source, new ThrottleSink(sink, ms, keepsLatest, clock()));
}

class ThrottleSink<T> extends Junction<T> {
  private pending: T | None = NONE;
  private quietUntil = -Infinity;
  private hasCompleted = false;
  private readonly alarm: Alarm;

  constructor(
    downstream: Sink<T>,
    private readonly ms: number,
    private readonly keepsLatest: boolean,
    scheduler: Scheduler,
  ) {
    super(downstream);
    this.alarm = this.own(new Alarm(scheduler, () => this.flush()));
  }

  next(element: T): void {
    const wait = this.quietUntil - this.alarm.scheduler.now;
    if (wait <= 0) this.emit(element);
    else if (this.keepsLatest) {
      if (this.pending === NONE) this.alarm.set(wait);
      this.pending = element;
    }
  }

  override complete(): void {
    this.hasCompleted = true;
    if (this.pending === NONE) super.complete();
    else this.releaseUpstream();
  }

  private emit(element: T): void {
    this.alarm.cancel();
    this.pending = NONE;
    this.quietUntil = this.alarm.scheduler.now + this.ms;
    this.downstream.next(element);
  }

  private flush(): void {
    this.emit(this.pending as T);
    if (this.hasCompleted) this.complete();
  }
}

import { checkTime } from '../kernel/arguments.js';
import { Junction } from '../kernel/junction.js';
import { RxError } from '../kernel/rx-error.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';

export function timeout<T>(source: Producer<T>, ms: number, other?: Producer<T>, scheduler?: Scheduler): Producer<T> {
  checkTime('timeout', 'ms', ms);
  const clock = timedScheduler('timeout', scheduler);
  const fallback: Producer<T> =
    other ?? ((sink) => sink.error(new RxError('timeout', `timeout: no event for ${ms} ms`)));
  return trampolined((sink) => subscribe(source, new TimeoutSink(sink, ms, fallback, clock())));
}

class TimeoutSink<T> extends Junction<T> {
  private readonly alarm: Alarm;

  constructor(
    downstream: Sink<T>,
    private readonly ms: number,
    fallback: Producer<T>,
    scheduler: Scheduler,
  ) {
    super(downstream);
    this.alarm = this.own(
      new Alarm(scheduler, () => {
        this.releaseUpstream();
        this.switchTo(fallback);
      }),
    );
    this.alarm.set(ms);
  }

  next(element: T): void {
    this.alarm.cancel();
    this.downstream.next(element);
    this.alarm.set(this.ms);
  }
}

import { checkTime } from '../kernel/arguments.js';
import { Junction } from '../kernel/junction.js';
import { Queue } from '../kernel/queue.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { operate } from '../kernel/subscribe.js';
import { NONE, type None } from '../kernel/values.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import { Pump } from '../schedulers/pump.js';
import type { Scheduler } from '../schedulers/scheduler.js';

export function delay<T>(source: Producer<T>, ms: number, scheduler?: Scheduler): Producer<T> {
  checkTime('delay', 'ms', ms);
  const clock = timedScheduler('delay', scheduler);
  return (sink) => operate(source, new DelaySink(sink, ms, clock()));
}

class DelaySink<T> extends Junction<T> {
  /** `NONE` stands for the completion. An entry stays until it has been delivered, and `dueTimes` runs alongside. */
  private readonly queue = new Queue<T | None>();
  private readonly dueTimes = new Queue<number>();
  /** How many entries may follow without a new timer. Later ones need one, or feedback would starve the event loop. */
  private batch = 0;
  private readonly alarm: Alarm;

  constructor(
    downstream: Sink<T>,
    private readonly ms: number,
    private readonly scheduler: Scheduler,
  ) {
    super(downstream);
    const pump = this.own(new Pump(scheduler, () => this.deliverOldest()));
    this.alarm = this.own(
      new Alarm(scheduler, () => {
        this.batch = this.queue.size;
        pump.run();
      }),
    );
  }

  next(entry: T | None): void {
    this.queue.push(entry);
    this.dueTimes.push(this.scheduler.now + this.ms);
    if (this.queue.size === 1) this.alarm.set(this.ms);
  }

  override complete(): void {
    this.releaseUpstream();
    this.next(NONE);
  }

  private deliverOldest(): boolean {
    const entry = this.queue.at(0);
    if (entry === NONE) this.finish();
    else this.downstream.next(entry);
    this.queue.shift();
    this.dueTimes.shift();
    if (this.queue.size === 0) return false;
    const wait = this.dueTimes.at(0) - this.scheduler.now;
    if (--this.batch > 0 && wait <= 0) return true;
    this.alarm.set(wait);
    return false;
  }
}

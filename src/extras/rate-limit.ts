import { checkCount, checkOptions, checkTime } from '../kernel/arguments.js';
import { COMPLETED, type Ending } from '../kernel/events.js';
import { Junction } from '../kernel/junction.js';
import { Queue } from '../kernel/queue.js';
import type { Sink } from '../kernel/sink.js';
import { operate } from '../kernel/subscribe.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { type Keeping, keeping } from './pipeable.js';

/**
 * Lets at most `count` elements through in any `per` milliseconds. It loses nothing: the others wait in order, and the
 * completion or error waits behind them.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(50).take(5);
 * numbers.pipe(rateLimit({ count: 2, per: 300 })); // → 0, 1, 2, 3, 4
 * ```
 */
export function rateLimit<T>(options: { count: number; per: number; scheduler?: Scheduler }): Keeping<T> {
  const { count, per, scheduler } = checkOptions('rateLimit', options);
  checkCount('rateLimit', 'count', count, 1);
  checkTime('rateLimit', 'per', per);
  return keeping((source, { trait }) => {
    const clock = timedScheduler('rateLimit', scheduler ?? trait.scheduler);
    return (sink) => operate(source, new RateLimitSink<T>(sink, count, per, clock()));
  });
}

class RateLimitSink<T> extends Junction<T> {
  private readonly waiting = new Queue<T>();
  /** When each recent emission stops counting against the limit. */
  private readonly expiries = new Queue<number>();
  private ending: Ending | undefined = undefined;
  /** Whether a loop is emitting or the alarm is set, either of which will see to whatever arrives. */
  private isBusy = false;
  private readonly alarm: Alarm;

  constructor(
    downstream: Sink<T>,
    private readonly count: number,
    private readonly per: number,
    scheduler: Scheduler,
  ) {
    super(downstream);
    this.alarm = this.own(
      new Alarm(scheduler, () => {
        // The timer is taken at its word, since it may fire a little before the clock agrees.
        this.expiries.shift();
        this.emitAllowed();
      }),
    );
  }

  next(element: T): void {
    this.waiting.push(element);
    if (!this.isBusy) this.emitAllowed();
  }

  override error(error: unknown): void {
    this.end({ kind: 'error', error });
  }

  override complete(): void {
    this.end(COMPLETED);
  }

  private end(ending: Ending): void {
    this.ending = ending;
    if (this.isBusy) this.releaseUpstream();
    else this.emitAllowed();
  }

  private emitAllowed(): void {
    const { waiting, expiries, alarm } = this;
    this.isBusy = true;
    while (waiting.size > 0 && !this.isDisposed) {
      const { now } = alarm.scheduler;
      while (expiries.size > 0 && expiries.at(0) <= now) expiries.shift();
      if (expiries.size === this.count) {
        alarm.set(expiries.at(0) - now);
        return;
      }
      expiries.push(now + this.per);
      this.downstream.next(waiting.shift());
    }
    this.isBusy = false;
    if (this.ending?.kind === 'error') super.error(this.ending.error);
    else if (this.ending) this.finish();
  }
}

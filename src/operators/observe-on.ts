import { COMPLETED, type Ending } from '../kernel/events.js';
import { Junction } from '../kernel/junction.js';
import { NOWHERE } from '../kernel/operator.js';
import { Queue } from '../kernel/queue.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { operate } from '../kernel/subscribe.js';
import { timedScheduler } from '../schedulers/defaults.js';
import { Pump } from '../schedulers/pump.js';
import type { Scheduler } from '../schedulers/scheduler.js';

export function observeOn<T>(source: Producer<T>, scheduler?: Scheduler): Producer<T> {
  const clock = timedScheduler('observeOn', scheduler);
  return (sink) => operate(source, new ObserveOnSink(sink, clock()));
}

class ObserveOnSink<T> extends Junction<T> {
  private readonly queue = new Queue<T>();
  private ending: Ending | undefined = undefined;
  private isPumping = false;
  private readonly pump: Pump;

  constructor(downstream: Sink<T>, scheduler: Scheduler) {
    super(downstream);
    const { takesBacklog } = scheduler as { takesBacklog?: boolean };
    this.pump = this.own(new Pump(scheduler, () => this.deliver(takesBacklog ? this.backlog : 1)));
  }

  next(element: T): void {
    this.queue.push(element);
    this.wake();
  }

  override error(error: unknown): void {
    this.end({ kind: 'error', error });
  }

  override complete(): void {
    this.end(COMPLETED);
  }

  private end(ending: Ending): void {
    this.ending = ending;
    this.wake();
    this.releaseUpstream();
  }

  private wake(): void {
    if (this.isPumping) return;
    this.isPumping = true;
    this.pump.schedule();
  }

  /** How many events are waiting. */
  private get backlog(): number {
    return this.downstream === NOWHERE ? 0 : this.queue.size + (this.ending ? 1 : 0);
  }

  /** Delivers the oldest `count` events, and says whether more are waiting. */
  private deliver(count: number): boolean {
    for (let left = count; left > 0; left--) {
      if (this.queue.size > 0) this.downstream.next(this.queue.shift());
      else if (this.ending?.kind === 'error') super.error(this.ending.error);
      else this.finish();
    }
    this.isPumping = this.backlog > 0;
    return this.isPumping;
  }
}

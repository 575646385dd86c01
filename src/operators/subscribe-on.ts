import { checkTime } from '../kernel/arguments.js';
import { ForwardingJunction } from '../kernel/junction.js';
import { Forwarder, NOWHERE } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { timedScheduler } from '../schedulers/defaults.js';
import { RealTimeScheduler } from '../schedulers/real-time.js';
import type { Scheduler } from '../schedulers/scheduler.js';

export function delaySubscription<T>(source: Producer<T>, ms: number, scheduler?: Scheduler): Producer<T> {
  checkTime('delaySubscription', 'ms', ms);
  const clock = timedScheduler('delaySubscription', scheduler);
  return (sink) => {
    const junction = new ForwardingJunction(sink);
    junction.own(clock().scheduleRelative(ms, () => subscribe(source, junction)));
  };
}

export function subscribeOn<T>(source: Producer<T>, scheduler?: Scheduler): Producer<T> {
  const clock = timedScheduler('subscribeOn', scheduler);
  return trampolined((sink) => {
    const junction = new ForwardingJunction(sink);
    const chosen = clock();
    junction.own(chosen.schedule(() => new UnsubscribeOnSink(junction, chosen).subscribeTo(source)));
  });
}

/** More elements than this after disposal mean an endless source, which would never let the scheduler run. */
const MAX_UNHEARD = 100;

/** Falls silent at once when disposed, but releases its source on the scheduler. */
class UnsubscribeOnSink<T> extends Forwarder<T> {
  private isSubscribing = false;
  private isReleasing = false;
  private unheard = 0;

  constructor(
    downstream: Sink<T>,
    private readonly scheduler: Scheduler,
  ) {
    super(downstream);
  }

  subscribeTo(source: Producer<T>): void {
    this.isSubscribing = true;
    subscribe(source, this);
    this.isSubscribing = false;
  }

  override next(element: T): void {
    if (this.isReleasing && ++this.unheard > MAX_UNHEARD) super.dispose();
    this.downstream.next(element);
  }

  override dispose(): void {
    if (this.isReleasing) return;
    this.isReleasing = true;
    this.downstream = NOWHERE;
    // The subscribe call is on the scheduler already. Only virtual time shows RxSwift's extra step, and so keeps it.
    if (this.isSubscribing && this.scheduler instanceof RealTimeScheduler) super.dispose();
    else this.scheduler.schedule(() => super.dispose());
  }
}

import { checkTime } from '../kernel/arguments.js';
import { ForwardingJunction } from '../kernel/junction.js';
import { Forwarder, NOWHERE } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { timedScheduler } from '../schedulers/defaults.js';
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
    junction.own(chosen.schedule(() => subscribe(source, new UnsubscribeOnSink(junction, chosen))));
  });
}

/** Falls silent at once when disposed, but releases its source on the scheduler. */
class UnsubscribeOnSink<T> extends Forwarder<T> {
  private isReleasing = false;

  constructor(
    downstream: Sink<T>,
    private readonly scheduler: Scheduler,
  ) {
    super(downstream);
  }

  override dispose(): void {
    if (this.isReleasing) return;
    this.isReleasing = true;
    this.downstream = NOWHERE;
    this.scheduler.schedule(() => super.dispose());
  }
}

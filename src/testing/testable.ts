import type { Recorded, SubscriptionSpan } from '../diagnostics/timeline.js';
import { CompositeDisposable } from '../disposables/containers.js';
import { send } from '../kernel/events.js';
import { Outlet } from '../kernel/outlet.js';
import { Roster } from '../kernel/roster.js';
import type { Producer } from '../kernel/sink.js';
import { AnyObserver } from '../observers/observer.js';
import { Observable, TRAITS } from '../traits/index.js';
import type { VirtualTimeScheduler } from './virtual-time-scheduler.js';

/** A source that plays back records, and logs its subscriptions. */
export class TestableObservable<T> extends Observable<T> {
  /** Every subscription so far, oldest first. */
  readonly subscriptions: readonly SubscriptionSpan[];

  /** @internal */
  constructor(scheduler: VirtualTimeScheduler, play: Producer<T>) {
    const spans: SubscriptionSpan[] = [];
    super((sink) => {
      const span = { subscribe: scheduler.clock, unsubscribe: Infinity };
      spans.push(span);
      const out = new Outlet(sink);
      out.own({
        dispose(): void {
          span.unsubscribe = scheduler.clock;
        },
      });
      out.listen(play);
    }, TRAITS.observable);
    this.subscriptions = spans;
  }
}

/** An observer that records each event with its virtual time. */
export class TestableObserver<T> extends AnyObserver<T> {
  /** Everything it has heard, in order. */
  readonly events: Recorded<T>[];

  /** @internal */
  constructor(scheduler: VirtualTimeScheduler) {
    const events: Recorded<T>[] = [];
    super((event) => events.push({ time: scheduler.clock, event }));
    this.events = events;
  }
}

/** Plays `records` once, at their own times, to whoever is subscribed. It remembers nothing, not even its ending. */
export function hot<T>(scheduler: VirtualTimeScheduler, records: readonly Recorded<T>[]): Producer<T> {
  const sinks = new Roster<T>();
  for (const { time, event } of records) {
    scheduler.scheduleAt(time, () => sinks.visit((sink) => send(sink, event)));
  }
  return (sink) => sink.hold(sinks.add(sink));
}

/** Plays `records` for each subscriber, with their times counted from its subscription. */
export function cold<T>(scheduler: VirtualTimeScheduler, records: readonly Recorded<T>[]): Producer<T> {
  return (sink) => {
    const pending = new CompositeDisposable();
    sink.hold(pending);
    for (const { time, event } of records)
      pending.insert(scheduler.scheduleAt(scheduler.clock + time, () => send(sink, event)));
  };
}

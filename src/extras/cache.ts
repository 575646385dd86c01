import { checkOptions, checkTime } from '../kernel/arguments.js';
import { subscribe } from '../kernel/subscribe.js';
import { tap } from '../operators/do.js';
import { share } from '../operators/multicast.js';
import { timedScheduler } from '../schedulers/defaults.js';
import { RealTimeScheduler } from '../schedulers/real-time.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { just } from '../sources/immediate.js';
import { type Single, TRAITS } from '../traits/index.js';

/**
 * Runs a Single once for all who subscribe while it is in flight, and gives its element to later subscribers for `ttl`
 * milliseconds after it arrived: for ever, by default. A failure is not kept, and a flight that all have left is
 * cancelled. In real time, `ttl` also counts the time for which the machine sleeps.
 *
 * @example
 * ```ts
 * let runs = 0;
 * const token = Single.timer(100).map(() => ++runs).pipe(cache({ ttl: 250 }));
 * Observable.interval(200).take(3).concatMap(() => token); // → 1, 1, 2
 * ```
 */
export function cache(options: { ttl?: number; scheduler?: Scheduler } = {}): <T>(source: Single<T>) => Single<T> {
  const { ttl = Infinity, scheduler } = checkOptions('cache', options);
  checkTime('cache', 'ttl', ttl);
  const chooseClock = timedScheduler('cache', scheduler);
  return <T>(source: Single<T>) => {
    // Expiry is checked on subscription, so that an idle cache runs no timer.
    let kept: { element: T; hasExpired: () => boolean } | undefined;
    const onNext = (element: T): void => {
      kept = { element, hasExpired: deadline(chooseClock(), ttl) };
    };
    const flight = share(tap(source.sealed, { onNext }), 1);
    return TRAITS.single.wrap<T>((sink) => {
      if (kept?.hasExpired()) kept = undefined;
      subscribe(kept ? just(kept.element) : flight, sink);
    });
  };
}

/** The monotonic clock may stand still while the machine sleeps, and the wall clock may be set back: either counts. */
function deadline(clock: Scheduler, ms: number): () => boolean {
  const end = clock.now + ms;
  const wallEnd = clock instanceof RealTimeScheduler ? Date.now() + ms : Infinity;
  return () => clock.now >= end || Date.now() >= wallEnd;
}

import { mapAfresh } from '../operators/map.js';
import { timedScheduler } from '../schedulers/defaults.js';
import { RealTimeScheduler } from '../schedulers/real-time.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import type { Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

/**
 * Pairs each element with the time of its arrival: `Date.now()`, or the clock of a virtual scheduler.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(2);
 * numbers.pipe(timestamp(), (stamped) => stamped.map(({ value }) => value)); // → 0, 1
 * ```
 */
export function timestamp<T>(
  scheduler?: Scheduler,
): <K extends Kind, E extends T = T>(source: Sequence<E, K>) => Of<K, { value: E; timestamp: number }> {
  return ({ trait, producer }) => {
    const chooseClock = timedScheduler('timestamp', scheduler ?? trait.scheduler);
    return trait.wrap(
      mapAfresh(producer, () => {
        const clock = chooseClock();
        // A real scheduler's clock is good only for durations.
        return (value) => ({ value, timestamp: clock instanceof RealTimeScheduler ? Date.now() : clock.now });
      }),
    );
  };
}

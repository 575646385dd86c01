import { mapAfresh } from '../operators/map.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import type { Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

/**
 * Pairs each element with the milliseconds since the one before it, or since the subscription.
 *
 * @example
 * ```ts
 * const numbers = Observable.timer(300, { period: 100 }).take(3);
 * numbers.pipe(timeInterval()).map(({ interval }) => interval); // → 300, 100, 100
 * ```
 */
export function timeInterval<T>(
  scheduler?: Scheduler,
): <K extends Kind, E extends T = T>(source: Sequence<E, K>) => Of<K, { value: E; interval: number }> {
  return ({ trait, producer }) => {
    const chooseClock = timedScheduler('timeInterval', scheduler ?? trait.scheduler);
    return trait.wrap(
      mapAfresh(producer, () => {
        const clock = chooseClock();
        let latest = clock.now;
        return (value) => {
          const previous = latest;
          latest = clock.now;
          return { value, interval: latest - previous };
        };
      }),
    );
  };
}

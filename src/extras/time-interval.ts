import { mapAfresh } from '../operators/map.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { type Keeping, keeping } from './pipeable.js';

/**
 * Pairs each element with the milliseconds since the one before it, or since the subscription.
 *
 * @example
 * ```ts
 * const numbers = Observable.timer(300, { period: 100 }).take(3);
 * numbers.pipe(timeInterval()).map(({ interval }) => interval); // → 300, 100, 100
 * ```
 */
export function timeInterval<T>(scheduler?: Scheduler): Keeping<T, { value: T; interval: number }> {
  return keeping((source, { trait }) => {
    const chooseClock = timedScheduler('timeInterval', scheduler ?? trait.scheduler);
    return mapAfresh(source, () => {
      const clock = chooseClock();
      let latest = clock.now;
      return (value) => {
        const previous = latest;
        latest = clock.now;
        return { value, interval: latest - previous };
      };
    });
  });
}

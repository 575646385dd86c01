import { mapAfresh } from '../operators/map.js';
import { timedScheduler } from '../schedulers/defaults.js';
import { RealTimeScheduler } from '../schedulers/real-time.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { type Keeping, keeping } from './pipeable.js';

/**
 * Pairs each element with the time of its arrival: `Date.now()`, or the clock of a virtual scheduler.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(2);
 * numbers.pipe(timestamp(), (stamped) => stamped.map(({ value }) => value)); // → 0, 1
 * ```
 */
export function timestamp<T>(scheduler?: Scheduler): Keeping<T, { value: T; timestamp: number }> {
  return keeping((source, { trait }) => {
    const chooseClock = timedScheduler('timestamp', scheduler ?? trait.scheduler);
    return mapAfresh(source, () => {
      const clock = chooseClock();
      // A real scheduler's clock is good only for durations.
      return (value) => ({ value, timestamp: clock instanceof RealTimeScheduler ? Date.now() : clock.now });
    });
  });
}

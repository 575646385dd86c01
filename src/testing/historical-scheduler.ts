import { checkOptions } from '../kernel/arguments.js';
import type { Disposable } from '../kernel/disposable.js';
import { VirtualTimeScheduler } from './virtual-time-scheduler.js';

/**
 * A virtual-time scheduler on the calendar, for replaying dated events. Its clock counts milliseconds since 1970, and
 * it takes a Date wherever it takes a time.
 *
 * @example
 * ```ts
 * const scheduler = new HistoricalScheduler({ initialClock: new Date('2024-02-28') });
 * scheduler.advanceTo(new Date('2024-03-01'));
 * ```
 */
export class HistoricalScheduler extends VirtualTimeScheduler {
  /** Makes a scheduler whose clock reads `initialClock`, the start of 1970 by default. A Date alone will do too. */
  constructor(options: { initialClock?: Date | number } | Date = {}) {
    const { initialClock = 0 } =
      options instanceof Date ? { initialClock: options } : checkOptions('HistoricalScheduler', options);
    super({ initialClock: toTime(initialClock) });
  }

  /** The clock, as a Date. */
  get date(): Date {
    return new Date(this.clock);
  }

  /** Runs `action` at exactly `time`, or as soon as the clock runs if that has passed. */
  override scheduleAt(time: Date | number, action: () => void): Disposable {
    return super.scheduleAt(toTime(time), action);
  }

  /** Runs everything that is due up to and including `time`, and leaves the clock there. */
  override advanceTo(time: Date | number): void {
    super.advanceTo(toTime(time));
  }

  /** Like `advanceTo`, but lets promises settle before the first action and after each one. */
  override advanceToAsync(time: Date | number): Promise<void> {
    return super.advanceToAsync(toTime(time));
  }
}

function toTime(time: Date | number): number {
  return time instanceof Date ? time.getTime() : time;
}

import { checkTime } from '../kernel/arguments.js';
import type { Disposable } from '../kernel/disposable.js';
import { announce } from '../kernel/monitors.js';
import { readClock } from './clock.js';
import { Job } from './job.js';
import type { Scheduler } from './scheduler.js';

/** `setTimeout` fires at once when asked to wait longer than this. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** Waits are rounded up, or a fractional period would gain on the clock; but not for a fraction as small as this. */
const ROUNDING_ERROR = 1e-6;

/**
 * A scheduler that waits with the platform's timers. Subclasses say what "as soon as possible" means.
 * Timers and the clock are looked up at each use, so that fake ones installed later take effect.
 */
export abstract class RealTimeScheduler implements Scheduler {
  /** The monotonic clock, which changes to the system's time do not move. */
  get now(): number {
    return readClock();
  }

  /** @internal Keeps Vue from making it reactive. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** Runs `action` as soon as this scheduler allows. */
  schedule(action: () => void): Disposable {
    const job = new Job('schedule', action);
    this.dispatch(job);
    return announce('timer', job);
  }

  /** Runs `action` after `ms`, in a later task even if that is 0. */
  scheduleRelative(ms: number, action: () => void): Disposable {
    checkTime('scheduleRelative', 'ms', ms);
    const job = announce('timer', new Job('scheduleRelative', action));
    wait(job, ms, () => job.run());
    return job;
  }

  /** Aims tick n at `startAfter + n * period`. Ticks that a stall has overrun are left out, not made up for. */
  schedulePeriodic(startAfter: number, period: number, action: () => void): Disposable {
    checkTime('schedulePeriodic', 'startAfter', startAfter);
    checkTime('schedulePeriodic', 'period', period);
    const job = announce('timer', new Job('schedulePeriodic', action));
    const start = this.now + Math.max(startAfter, 0);
    let ticks = 0;
    const tick = (): void => {
      if (period > 0 && period < Infinity) {
        // A timer that fires is taken at its word: it may be a little early, or fake while the clock is real.
        const elapsed = Math.max(this.now - start, ticks * period);
        ticks = Math.max(ticks, Math.floor(elapsed / period)) + 1;
        wait(job, ticks * period - elapsed, tick);
      } else wait(job, period, tick);
      job.tick();
    };
    wait(job, startAfter, tick);
    return job;
  }

  /** @internal Arranges for `job` to run. */
  protected abstract dispatch(job: Job): void;
}

function wait(job: Job, ms: number, then: () => void): void {
  if (ms === Infinity) return;
  const timeout =
    ms > LONGEST_TIMEOUT
      ? setTimeout(() => wait(job, ms - LONGEST_TIMEOUT, then), LONGEST_TIMEOUT)
      : setTimeout(then, Math.max(Math.ceil(ms - ROUNDING_ERROR), 0));
  job.withdraw = () => clearTimeout(timeout);
}

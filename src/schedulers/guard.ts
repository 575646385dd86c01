import { asDisposable, type Disposable } from '../kernel/disposable.js';
import { runReporting } from '../kernel/hooks.js';
import { Job } from './job.js';
import { RealTimeScheduler } from './real-time.js';
import type { Scheduler } from './scheduler.js';

/**
 * A scheduler that operators can rely on, whoever wrote `scheduler`: what that throws is reported, and an action that
 * has been cancelled does not run, whatever it returned.
 */
export function guard(scheduler: Scheduler): Scheduler {
  if (scheduler instanceof RealTimeScheduler) return scheduler;
  return {
    get now(): number {
      return scheduler.now;
    },
    schedule: (action) => request(action, (run) => scheduler.schedule(run)),
    scheduleRelative: (ms, action) => request(action, (run) => scheduler.scheduleRelative(ms, run)),
    schedulePeriodic: (first, period, action) =>
      request(action, (run) => scheduler.schedulePeriodic(first, period, run)),
  };
}

function request(action: () => void, schedule: (run: () => void) => unknown): Disposable {
  const job = new Job('schedule', action);
  runReporting(() => {
    const handle = asDisposable(schedule(() => job.tick()));
    job.withdraw = () => handle?.dispose();
  });
  return job;
}

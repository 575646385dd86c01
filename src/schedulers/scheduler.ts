import { misuse } from '../kernel/arguments.js';
import type { Disposable } from '../kernel/disposable.js';
import { hasMethod } from '../kernel/values.js';

/** Decides when work runs. Times are in milliseconds, and disposing a result cancels its work. */
export interface Scheduler {
  /** The time on this scheduler's clock, which never goes back. Only differences mean anything. */
  readonly now: number;
  /** Runs `action` as soon as this scheduler allows. */
  schedule(action: () => void): Disposable;
  /** Runs `action` after `ms`. */
  scheduleRelative(ms: number, action: () => void): Disposable;
  /** Runs `action` after `startAfter`, and then once every `period`. */
  schedulePeriodic(startAfter: number, period: number, action: () => void): Disposable;
}

export function checkScheduler(operator: string, scheduler: Scheduler): Scheduler {
  if (!hasMethod(scheduler, 'schedule')) throw misuse(operator, 'scheduler', 'a scheduler', scheduler);
  return scheduler;
}

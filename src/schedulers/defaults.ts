import { checkFunction } from '../kernel/arguments.js';
import { guard } from './guard.js';
import { MainScheduler } from './main.js';
import { checkScheduler, type Scheduler } from './scheduler.js';

/** The schedulers that tests have put in place of the defaults: for timed operators, and for Driver and Signal. */
export const overrides: { timed: Scheduler | undefined; sharing: Scheduler | undefined } = {
  timed: undefined,
  sharing: undefined,
};

/**
 * Checks the optional scheduler of a timed operator, and returns the function that gives each subscription its
 * scheduler. A test's override counts whether it is in place when the chain is built or when it is subscribed.
 */
export function timedScheduler(operator: string, scheduler: Scheduler | undefined): () => Scheduler {
  const chosen = scheduler === undefined ? overrides.timed : guard(checkScheduler(operator, scheduler));
  return () => chosen ?? overrides.timed ?? MainScheduler.instance;
}

/** Controls the scheduler on which Driver and Signal deliver and wait. */
export const SharingScheduler: {
  /** Runs `action`. The Drivers and Signals that are made meanwhile use `scheduler`, for good. */
  mock<R>(scheduler: Scheduler, action: () => R): R;
} = {
  mock(scheduler, action) {
    checkFunction('SharingScheduler.mock', 'action', action);
    const previous = overrides.sharing;
    overrides.sharing = checkScheduler('SharingScheduler.mock', scheduler);
    try {
      return action();
    } finally {
      overrides.sharing = previous;
    }
  },
};

import { overrides } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';

/** The newest is in force. It is a list because asynchronous runs need not end in the order they began. */
const claims: { readonly scheduler: Scheduler }[] = [];

/** Makes `scheduler` the default of timed operators, until the result is called. */
export function makeDefault(scheduler: Scheduler): () => void {
  const claim = { scheduler };
  claims.push(claim);
  overrides.timed = scheduler;
  return () => {
    claims.splice(claims.indexOf(claim), 1);
    overrides.timed = claims[claims.length - 1]?.scheduler;
  };
}

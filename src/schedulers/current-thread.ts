import { once, trampoline } from '../kernel/trampoline.js';
import type { Job } from './job.js';
import { RealTimeScheduler } from './real-time.js';

let only: CurrentThreadScheduler | undefined;

/** The trampoline: work runs at once, unless other work is running on it, in which case it queues behind that. */
export class CurrentThreadScheduler extends RealTimeScheduler {
  /** The only instance, on which sequences such as `of` and `range` step by default. */
  static get instance(): CurrentThreadScheduler {
    only ??= new CurrentThreadScheduler();
    return only;
  }

  private constructor() {
    super();
  }

  /** @internal */
  protected dispatch(job: Job): void {
    trampoline.submit(once(() => job.run()));
  }
}

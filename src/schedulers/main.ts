import type { Job } from './job.js';
import { RealTimeScheduler } from './real-time.js';
import { runInLaterTask } from './task-queue.js';

let immediate: MainScheduler | undefined;
let deferring: MainScheduler | undefined;

/**
 * The schedulers of the event loop.
 *
 * @droppable
 */
export class MainScheduler extends RealTimeScheduler {
  /** Runs work at once. Timed operators use it by default. */
  static get instance(): MainScheduler {
    immediate ??= new MainScheduler((job) => job.run());
    return immediate;
  }

  /** Runs work in later tasks, in order, and yields to the event loop every few milliseconds. */
  static get asyncInstance(): MainScheduler {
    deferring ??= new MainScheduler(runInLaterTask);
    return deferring;
  }

  private constructor(private readonly run: (job: Job) => void) {
    super();
  }

  /** @internal */
  protected dispatch(job: Job): void {
    this.run(job);
  }
}

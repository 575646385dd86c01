import type { Job } from './job.js';
import { RealTimeScheduler } from './real-time.js';
import { runInLaterTask } from './task-queue.js';

/** The schedulers of the event loop. */
export class MainScheduler extends RealTimeScheduler {
  /** Runs work at once. Timed operators use it by default. */
  static readonly instance: MainScheduler = new MainScheduler((job) => job.run());
  /** Runs work in later tasks, in order, and yields to the event loop every few milliseconds. */
  static readonly asyncInstance: MainScheduler = new MainScheduler(runInLaterTask);

  private constructor(private readonly run: (job: Job) => void) {
    super();
  }

  /** @internal */
  protected dispatch(job: Job): void {
    this.run(job);
  }
}

import type { Resource } from '../kernel/sink.js';
import { MainScheduler } from './main.js';
import type { Scheduler } from './scheduler.js';

/**
 * Takes one `step` in each scheduled action, for as long as the step asks for another. On a scheduler that runs
 * actions at once it loops, and so takes constant stack.
 */
export class Pump implements Resource {
  private pending: Resource | undefined = undefined;
  private isStepping = false;
  private isDue = false;
  private isDisposed = false;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly step: () => boolean,
  ) {}

  /** Schedules the next step. */
  schedule(): void {
    if (this.scheduler === MainScheduler.instance) this.run();
    else if (!this.isDisposed) this.pending = this.scheduler.schedule(this.run);
  }

  /** Takes the next step now. */
  readonly run = (): void => {
    this.isDue = true;
    if (this.isStepping) return;
    this.isStepping = true;
    while (this.isDue && !this.isDisposed) {
      this.isDue = false;
      if (this.step()) this.schedule();
    }
    this.isStepping = false;
  };

  dispose(): void {
    this.isDisposed = true;
    this.pending?.dispose();
  }
}

import type { Resource } from '../kernel/sink.js';
import type { Scheduler } from './scheduler.js';

/** A timer that an operator sets again and again. Setting it cancels the earlier setting; disposal is final. */
export class Alarm implements Resource {
  private pending: Resource | undefined = undefined;
  private isDisposed = false;

  constructor(
    readonly scheduler: Scheduler,
    private readonly ring: () => void,
  ) {}

  set(ms: number): void {
    this.cancel();
    if (!this.isDisposed) this.pending = this.scheduler.scheduleRelative(ms, this.ring);
  }

  cancel(): void {
    this.pending?.dispose();
    this.pending = undefined;
  }

  dispose(): void {
    this.isDisposed = true;
    this.cancel();
  }
}

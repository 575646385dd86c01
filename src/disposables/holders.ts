import { ActionDisposable, Disposable, type Teardown, toDisposable } from '../kernel/disposable.js';
import { checkScheduler, type Scheduler } from '../schedulers/scheduler.js';

/** A disposable that only records whether it has been disposed. */
export class BooleanDisposable extends Disposable {
  /** Makes one, disposed already if `isDisposed`. */
  constructor(isDisposed = false) {
    super();
    if (isDisposed) this.dispose();
  }
}

/** Holds one disposable at a time. */
export class SerialDisposable extends Disposable {
  private current: Disposable | undefined = undefined;

  /** The one it holds. Assigning disposes the previous one, or the new one if this is disposed. */
  get disposable(): Disposable | undefined {
    return this.current;
  }

  set disposable(teardown: Teardown | undefined) {
    const replacement = teardown && toDisposable('SerialDisposable', teardown);
    const outgoing = this.isDisposed ? replacement : this.current;
    if (!this.isDisposed) this.current = replacement;
    if (outgoing !== this.current) outgoing?.dispose();
  }

  /** @internal */
  protected override release(): void {
    const { current } = this;
    this.current = undefined;
    current?.dispose();
  }
}

/** Stands in for a disposable that does not exist yet. */
export class SingleAssignmentDisposable extends Disposable {
  private readonly slot = new SerialDisposable();
  private isAssigned = false;

  /** Supplies the disposable, which is disposed at once if this is. A second call throws. */
  setDisposable(teardown: Teardown): void {
    if (this.isAssigned) throw new Error('setDisposable: a disposable has been set already');
    const disposable = toDisposable('setDisposable', teardown);
    this.isAssigned = true;
    this.slot.disposable = disposable;
  }

  /** @internal */
  protected override release(): void {
    this.slot.dispose();
  }
}

/** Disposes a resource once it is itself disposed and so is everything that `retain` gave out. */
export class RefCountDisposable extends Disposable {
  private resource: Disposable | undefined;
  private references = 1;

  /** Guards `teardown`. */
  constructor(teardown: Teardown) {
    super();
    this.resource = toDisposable('RefCountDisposable', teardown);
  }

  /** Whether the resource has been disposed. */
  override get isDisposed(): boolean {
    return this.resource === undefined;
  }

  /** Keeps the resource alive until the result is disposed. */
  retain(): Disposable {
    this.references++;
    return new ActionDisposable(() => this.release());
  }

  /** @internal */
  protected override release(): void {
    if (--this.references > 0) return;
    const { resource } = this;
    this.resource = undefined;
    resource?.dispose();
  }
}

/** Disposes a resource on a scheduler. */
export class ScheduledDisposable extends Disposable {
  /** Where the disposal runs. */
  readonly scheduler: Scheduler;
  private readonly slot = new SerialDisposable();

  /** Wraps `teardown`, to be run on `scheduler`. */
  constructor(scheduler: Scheduler, teardown: Teardown) {
    super();
    this.scheduler = checkScheduler('ScheduledDisposable', scheduler);
    this.slot.disposable = toDisposable('ScheduledDisposable', teardown);
  }

  /** @internal */
  protected override release(): void {
    this.scheduler.schedule(() => this.slot.dispose());
  }
}

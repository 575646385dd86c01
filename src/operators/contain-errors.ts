import { recordCallSite, report } from '../kernel/hooks.js';
import { Forwarder, Operator } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';

// These sinks keep a trait's promise. They are not stages of the user's, and so add nothing to the depth.

/** Deals with an error that must go no further, and says whether it did. */
export type Containment = (error: unknown, subscribedAt?: string) => boolean;

/** Completes in place of an error that is contained. No step of its own in RxSwift, it leaves the trampoline alone. */
export function containErrors<T>(source: Producer<T>, containment: Containment): Producer<T> {
  return (sink) => subscribe(source, new ContainingSink(sink, containment));
}

/**
 * Keeps the promise of a Single or Maybe past an operator that can still fail, or switch sources, after the element.
 * Such an error is reported, and the sequence completes. `isOneShot` says whether there is still a promise to keep.
 */
export function oneOutcome<T>(source: Producer<T>, isOneShot: () => boolean): Producer<T> {
  return (sink) => subscribe(source, new OutcomeSink(sink, isOneShot));
}

class OutcomeSink<T> extends Operator<T> {
  private hasElement = false;

  constructor(
    downstream: Sink<T>,
    private readonly isOneShot: () => boolean,
  ) {
    super(downstream);
    this.depth = downstream.depth;
  }

  next(element: T): void {
    if (this.hasElement && this.isOneShot()) this.complete();
    this.hasElement = true;
    this.downstream.next(element);
  }

  override error(error: unknown): void {
    if (this.hasElement && this.isOneShot()) {
      report(error);
      this.complete();
    } else super.error(error);
  }
}

class ContainingSink<T> extends Forwarder<T> {
  private readonly subscribedAt = recordCallSite();

  constructor(
    downstream: Sink<T>,
    private readonly containment: Containment,
  ) {
    super(downstream);
    this.depth = downstream.depth;
  }

  override error(error: unknown): void {
    if (this.containment(error, this.subscribedAt)) this.complete();
    else super.error(error);
  }
}

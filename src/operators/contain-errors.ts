import { Forwarder } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';

/** Deals with an error that must go no further, and says whether it did. */
export type Containment = (error: unknown) => boolean;

/** Completes in place of an error that is contained. No step of its own in RxSwift, it leaves the trampoline alone. */
export function containErrors<T>(source: Producer<T>, containment: Containment): Producer<T> {
  return (sink) => subscribe(source, new ContainingSink(sink, containment));
}

class ContainingSink<T> extends Forwarder<T> {
  constructor(
    downstream: Sink<T>,
    private readonly containment: Containment,
  ) {
    super(downstream);
  }

  override error(error: unknown): void {
    if (this.containment(error)) this.complete();
    else super.error(error);
  }
}

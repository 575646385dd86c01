import { withCallSites } from '../kernel/call-sites.js';
import { report } from '../kernel/hooks.js';
import { Forwarder } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';

/**
 * Keeps the promise of a trait that cannot fail: unless `mayFail()` turns out true after all, an error is reported and
 * the sequence completes. It adds no step of its own, so it leaves the trampoline alone.
 */
export function containErrors<T>(source: Producer<T>, mayFail: () => boolean, callSites?: string): Producer<T> {
  return (sink) => subscribe(source, new ContainingSink(sink, mayFail, callSites));
}

class ContainingSink<T> extends Forwarder<T> {
  constructor(
    downstream: Sink<T>,
    private readonly mayFail: () => boolean,
    private readonly callSites: string | undefined,
  ) {
    super(downstream);
  }

  override error(error: unknown): void {
    if (this.mayFail()) {
      super.error(error);
      return;
    }
    report(this.callSites ? withCallSites(error, this.callSites) : error);
    this.complete();
  }
}

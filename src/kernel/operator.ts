import { checkpoint, needsCheckpoint } from './checkpoint.js';
import type { InputHandlers } from './input.js';
import { Outlet } from './outlet.js';
import type { Feed, Producer, Sink } from './sink.js';
import { operate, subscribe } from './subscribe.js';
import { trampoline } from './trampoline.js';

// An operator is a function that runs for each subscription and keeps its state in local variables. As in RxSwift, the
// trampoline is open while it subscribes.

/** The producer for an operator that subscribes to its sources by itself. */
export function junction<T>(start: (out: Outlet<T>) => void): Feed<T> {
  const feed = (sink: Sink<T>): void => {
    if (!trampoline.isOpen) operate(feed, sink);
    else if (needsCheckpoint(sink)) checkpoint(feed, sink);
    else start(new Outlet(sink));
  };
  return feed;
}

/** The producer for an operator that listens to `source` with the handlers that `setUp` returns. */
export function operator<In, Out = In>(
  source: Producer<In>,
  setUp: (out: Outlet<Out>) => InputHandlers<In>,
): Feed<Out> {
  // Not built on `junction`, whose frame would be one more for every stage of a long chain.
  const feed = (sink: Sink<Out>): void => {
    if (!trampoline.isOpen) operate(feed, sink);
    else if (needsCheckpoint(sink)) checkpoint(feed, sink);
    else {
      const out = new Outlet(sink);
      subscribe(source, out.mainInput(setUp(out)));
    }
  };
  return feed;
}

import type { Receiver } from './events.js';
import { report } from './hooks.js';
import { type Resource, Sink } from './sink.js';
import { NONE, noop } from './values.js';

/** Stands in for the downstream of an operator that has ended, so that forwarding an element needs no test. */
export const NOWHERE: Receiver<unknown> = { next: noop, error: noop, complete: noop };

/** What a callback threw, while it is on its way down. Unlike a source's error, it is news even after the end. */
let travelling: unknown = NONE;

/** Sends what a callback threw, in such a way that a stage which has ended meanwhile reports it. */
export function sendThrown(receiver: Receiver<never>, error: unknown): void {
  travelling = error;
  receiver.error(error);
  travelling = NONE;
}

/** Whether the error that is arriving was sent by `sendThrown`. */
export function wasThrown(error: unknown): boolean {
  return error === travelling;
}

/**
 * A sink that feeds another. It is linked to its downstream before it subscribes upstream, so disposal reaches even a
 * producer that is still inside its subscribe call. Endings pass through unless a subclass says otherwise.
 *
 * A callback may dispose the subscription, so read `downstream` after calling one, never before.
 */
export abstract class Operator<In, Out = In> extends Sink<In> {
  downstream: Receiver<Out>;

  constructor(downstream: Sink<Out>) {
    super(downstream.depth + 1);
    this.downstream = downstream;
    downstream.upstream = this;
  }

  error(error: unknown): void {
    const downstream = this.detach();
    if (downstream === NOWHERE && wasThrown(error)) report(error);
    else downstream.error(error);
    // It has come out now, though it may come this way again through another group or share.
    travelling = NONE;
    if (downstream !== NOWHERE) this.dispose();
  }

  complete(): void {
    const downstream = this.detach();
    if (downstream === NOWHERE) return;
    downstream.complete();
    this.dispose();
  }

  /** Ends the output with one last element. Whatever its handler sends to this operator comes too late. */
  completeWith(element: Out): void {
    const downstream = this.detach();
    if (downstream === NOWHERE) return;
    downstream.next(element);
    if (!this.isDisposed) downstream.complete();
    this.dispose();
  }

  /** Ends the output with what a callback threw, or reports it if this output or a later one has ended already. */
  fail(error: unknown): void {
    if (this.downstream === NOWHERE) {
      report(error);
      return;
    }
    sendThrown(this.detach(), error);
    this.dispose();
  }

  override dispose(): void {
    this.downstream = NOWHERE;
    // Not left to `super`, whose frame would be one more for every stage of a long chain.
    this.isDisposed = true;
    this.releaseUpstream();
  }

  private detach(): Receiver<Out> {
    const { downstream } = this;
    this.downstream = NOWHERE;
    return downstream;
  }
}

/** An operator that passes elements on as they are. */
export class Forwarder<T> extends Operator<T> {
  next(element: T): void {
    this.downstream.next(element);
  }
}

/** A resource that runs `action` when it is first disposed. */
export function onDisposal(action: () => void): Resource {
  let pending = action;
  return {
    dispose(): void {
      const run = pending;
      pending = noop;
      run();
    },
  };
}

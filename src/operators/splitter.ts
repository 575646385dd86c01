import type { Broadcast } from '../kernel/broadcast.js';
import { COMPLETED, type Ending, send } from '../kernel/events.js';
import { ForwardingJunction } from '../kernel/junction.js';
import { onDisposal } from '../kernel/operator.js';
import { type Producer, Sink } from '../kernel/sink.js';

/**
 * A sink that deals its elements out to branches, as `groupBy` and `window` do. It runs for as long as anyone listens,
 * to the outer sequence or to a branch.
 */
export abstract class Splitter<T, Branch> extends Sink<T> {
  protected readonly outer: ForwardingJunction<Branch>;
  protected hasEnded = false;
  private listeners = 0;

  constructor(downstream: Sink<Branch>) {
    super(downstream.depth + 2);
    this.outer = this.listener(downstream);
  }

  /** The branches that have not ended. */
  protected abstract openBranches(): Iterable<Broadcast<T>>;

  error(error: unknown): void {
    this.end({ kind: 'error', error });
  }

  complete(): void {
    this.end(COMPLETED);
  }

  protected producerOf(branch: Broadcast<T>): Producer<T> {
    return (sink) => branch.feed(this.listener(sink));
  }

  private listener<U>(sink: Sink<U>): ForwardingJunction<U> {
    const junction = new ForwardingJunction(sink);
    this.listeners++;
    junction.own(onDisposal(() => --this.listeners === 0 && this.dispose()));
    return junction;
  }

  private end(ending: Ending): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    for (const branch of this.openBranches()) send(branch, ending);
    send(this.outer, ending);
    this.dispose();
  }
}

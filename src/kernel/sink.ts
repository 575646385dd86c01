import type { Receiver } from './events.js';

/** Something to let go of. Inside the kernel `dispose` never throws, and a second call does nothing. */
export interface Resource {
  dispose(): void;
}

/**
 * A sequence, as the kernel sees it: a function that starts feeding a sink.
 *
 * A producer is only ever given a live sink. It hands that sink at most one resource, through `hold`, before it emits
 * anything; once the resource is disposed, or an ending is sent, it says no more.
 */
export type Producer<out T> = (sink: Sink<T>) => void;

/** One stage of a running subscription. Events flow down through its three methods; disposal flows up. */
export abstract class Sink<in T> implements Receiver<T>, Resource {
  isDisposed = false;
  private upstream: Resource | undefined = undefined;

  /** @param depth How many sinks an event passes after this one. */
  constructor(readonly depth: number) {}

  abstract next(element: T): void;
  abstract error(error: unknown): void;
  abstract complete(): void;

  /** Takes charge of what feeds this sink, so that disposal reaches it. */
  hold(upstream: Resource): void {
    if (this.isDisposed) upstream.dispose();
    else this.upstream = upstream;
  }

  /** Lets go of the input alone, for a sink that has more to say after it. */
  releaseUpstream(): void {
    const { upstream } = this;
    this.upstream = undefined;
    upstream?.dispose();
  }

  dispose(): void {
    this.isDisposed = true;
    this.releaseUpstream();
  }
}

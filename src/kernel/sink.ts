import type { Receiver } from './events.js';

/** Something to let go of. Inside the kernel `dispose` never throws, and a second call does nothing. */
export interface Resource {
  dispose(): void;
}

/**
 * A sequence, as the kernel sees it: something that starts feeding a sink. Most are functions; those on the hottest
 * paths are objects, which are cheaper to make and to call. Start one with `subscribe` or `operate`.
 *
 * A producer is only ever given a live sink. It hands that sink at most one resource, through `hold`, before it emits
 * anything; once the resource is disposed, or an ending is sent, it says no more.
 */
export type Producer<T> = Feed<T> | { readonly feed: Feed<T> };

type Feed<out T> = (sink: Sink<T>) => void;

/** One stage of a running subscription. Events flow down through its three methods; disposal flows up. */
export abstract class Sink<in T> implements Receiver<T>, Resource {
  isDisposed = false;
  /** What feeds this sink. */
  upstream: Resource | undefined = undefined;

  /** @param depth How many stages an event passes from here on. The sinks of one operator count as one. */
  constructor(public depth: number) {}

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
    if (upstream !== undefined) upstream.dispose();
  }

  dispose(): void {
    this.isDisposed = true;
    this.releaseUpstream();
  }
}

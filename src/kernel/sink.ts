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

export type Feed<out T> = (sink: Sink<T>) => void;

/** What one of the user's operators adds to `depth`. Beneath it are counted the hops since the last checkpoint. */
export const STAGE = 0x10000;

/**
 * One stage of a running subscription. Events flow down through its three methods; disposal flows up.
 *
 * Sources feed four classes of sink: `Subscriber`, `StepsSink`, `Input` and the `Column` of `zip`. Add no fifth. V8
 * inlines code that meets up to four shapes, and past that looks up every field and method in a table.
 */
export abstract class Sink<in T> implements Receiver<T>, Resource {
  isDisposed = false;
  /** What feeds this sink. */
  upstream: Resource | undefined = undefined;

  /** @param depth How far an event has to go from here, in `STAGE`s and hops. The sinks of one operator count as one. */
  constructor(public depth: number) {}

  /**
   * The sink in which elements end up, if this one only passes them on. A task on the trampoline may keep it and send
   * there directly: by the time of its next turn, a stage in between that has ended has also disposed it.
   */
  get destination(): Sink<T> {
    return this;
  }

  /**
   * V8 inlines all the classes that a call meets, or none, and the four together are too large. So the busiest calls are
   * written twice, through two variables, and one of them takes only the likeliest class.
   */
  abstract next(element: T): void;
  abstract error(error: unknown): void;
  abstract complete(): void;

  /** Takes charge of what feeds this sink, so that disposal reaches it. */
  hold(upstream: Resource): void {
    if (this.isDisposed) upstream.dispose();
    else this.upstream = upstream;
  }

  dispose(): void {
    const { upstream } = this;
    this.isDisposed = true;
    this.upstream = undefined;
    if (upstream !== undefined) upstream.dispose();
  }
}

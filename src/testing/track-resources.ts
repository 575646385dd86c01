import { stackText, userFrames } from '../diagnostics/frames.js';
import { Watchlist } from '../diagnostics/watchlist.js';
import { captureCallSite } from '../kernel/call-sites.js';
import { Disposable } from '../kernel/disposable.js';
import { type Monitor, monitors } from '../kernel/monitors.js';
import type { Resource } from '../kernel/sink.js';

/** A subscription or timer that is still live. */
export interface Leak {
  /** Which of the two it is. */
  readonly kind: 'subscription' | 'timer';
  /** The line of your code that subscribed or scheduled it, as `file:line:column`. */
  readonly place: string;
  /** The calls that led there, without Elver's own or those of other packages. */
  readonly stack: string;
}

interface Origin {
  readonly kind: Leak['kind'];
  readonly callSite: string;
}

/** Counts the subscriptions and timers that have been opened since it was made, and are still live. */
export class ResourceTracker extends Disposable {
  private readonly live = new Watchlist();
  private readonly origins = new WeakMap<Resource, Origin>();
  private readonly monitor: Monitor = {
    opened: (kind, resource) => {
      resource.enter(this.live);
      this.origins.set(resource, { kind, callSite: captureCallSite() });
    },
  };

  /** @internal */
  constructor() {
    super();
    monitors.push(this.monitor);
  }

  /** How many are live. */
  get total(): number {
    return this.live.size;
  }

  /** Those that are live, oldest first, each with the place where it was opened. */
  leaks(): Leak[] {
    return Array.from(this.live, (resource) => {
      const { kind, callSite } = this.origins.get(resource) as Origin;
      const frames = userFrames(callSite);
      return { kind, place: frames[0]?.place ?? 'unknown', stack: stackText(frames) };
    });
  }

  /** @internal */
  protected override release(): void {
    monitors.splice(monitors.indexOf(this.monitor), 1);
  }
}

/**
 * Starts counting subscriptions and timers, until the result is disposed. While nothing counts, they cost nothing extra.
 *
 * @example
 * ```ts
 * using tracker = trackResources();
 * const subscription = Observable.never().subscribe();
 * tracker.leaks(); // [{ kind: 'subscription', place: 'search.test.ts:2:41', stack: … }]
 * ```
 */
export function trackResources(): ResourceTracker {
  return new ResourceTracker();
}

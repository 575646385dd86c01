import { captureCallSite } from '../kernel/call-sites.js';
import { Disposable } from '../kernel/disposable.js';
import { type Monitor, monitors } from '../kernel/monitors.js';
import type { Resource } from '../kernel/sink.js';

/** A subscription or timer that is still live. */
export interface Leak {
  /** Which of the two it is. */
  readonly kind: 'subscription' | 'timer';
  /** The call stack at which it was subscribed or scheduled. */
  readonly stack: string;
}

/** Counts the subscriptions and timers that have been opened since it was made, and are still live. */
export class ResourceTracker extends Disposable {
  private readonly live = new Set<Resource>();
  private readonly origins = new WeakMap<Resource, Leak>();
  private readonly monitor: Monitor = {
    opened: (kind, resource) => {
      resource.enter(this.live);
      this.origins.set(resource, { kind, stack: captureCallSite() });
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
    return Array.from(this.live, (resource) => this.origins.get(resource) as Leak);
  }

  /** @internal */
  protected override release(): void {
    monitors.splice(monitors.indexOf(this.monitor), 1);
  }
}

/** Starts counting subscriptions and timers, until the result is disposed. While nothing counts, they cost nothing extra. */
export function trackResources(): ResourceTracker {
  return new ResourceTracker();
}

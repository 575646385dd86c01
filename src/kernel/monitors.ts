import type { Disposable } from './disposable.js';
import type { RxEvent } from './events.js';

/** What `debug` sees in one subscription. */
export type DebugEvent = RxEvent<unknown> | { readonly kind: 'subscribed' } | { readonly kind: 'disposed' };

/** A tool that watches the library at work, such as the leak tracker or the inspector. */
export interface Monitor {
  /** A subscription or timer has been opened. It lives until `resource` is disposed. */
  opened?(kind: 'subscription' | 'timer', resource: Disposable): void;
  /** `sink` now gets its events from `feeder`, which it does not hold: the one run of a shared source, for instance. */
  joined?(sink: object, feeder: object): void;
  /** Something happened in a `debug(label)` stage. `stage` is the same object throughout one subscription. */
  traced?(label: string, event: DebugEvent, stage: object): void;
}

/** Empty unless a tool is on, so that watching costs nothing until then. */
export const monitors: Monitor[] = [];

export function announce<D extends Disposable>(kind: 'subscription' | 'timer', resource: D): D {
  if (monitors.length > 0) for (const monitor of monitors) monitor.opened?.(kind, resource);
  return resource;
}

export function announceJoin(sink: object, feeder: object): void {
  if (monitors.length > 0) for (const monitor of monitors) monitor.joined?.(sink, feeder);
}

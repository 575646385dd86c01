import type { Disposable } from '../kernel/disposable.js';
import { Outlet } from '../kernel/outlet.js';
import { Roster } from '../kernel/roster.js';
import { type Resource, Sink } from '../kernel/sink.js';
import { Slot } from '../kernel/slot.js';
import type { Subscription } from '../kernel/subscriber.js';
import { Connection } from '../operators/multicast.js';

/** A line of a tree, and the lines beneath it. */
export interface Branch {
  readonly text: string;
  readonly children: readonly Branch[];
}

/** What the walk cannot read from the sinks themselves. */
export interface Signposts {
  /** The label of the `debug` that feeds `sink`. */
  labelOf(sink: object): string | undefined;
  /** What feeds `sink`, if that is not its upstream: the run of a shared source, for instance. */
  feederOf(sink: object): object | undefined;
}

/**
 * The `debug` stages that feed `subscription` now, each with those that feed it in turn.
 */
export function debugStagesOf(subscription: Disposable, signposts: Signposts): Branch[] {
  const seen = new Set<unknown>();
  const visit = (sink: unknown): Branch[] => {
    if (!(sink instanceof Sink) || sink.isDisposed || seen.has(sink)) return [];
    seen.add(sink);
    const label = signposts.labelOf(sink);
    const main = visit(signposts.feederOf(sink) ?? sink.upstream);
    const others = sink instanceof Outlet ? (sink.owned ?? []).flatMap(sinksIn).flatMap(visit) : [];
    return [...(label === undefined ? main : [{ text: `debug(${label})`, children: main }]), ...others];
  };
  return sinksIn((subscription as Subscription).resource).flatMap(visit);
}

function sinksIn(resource: Resource | undefined): unknown[] {
  if (resource instanceof Slot) return [resource.current];
  if (resource instanceof Connection) return [resource.input];
  if (!(resource instanceof Roster)) return [resource];
  const sinks: unknown[] = [];
  resource.visit((sink) => sinks.push(sink));
  return sinks;
}

import type { Disposable } from '../kernel/disposable.js';
import { Roster } from '../kernel/roster.js';
import { Sink } from '../kernel/sink.js';

/** A line of a tree, and the lines beneath it. */
export interface Branch {
  readonly text: string;
  readonly children: readonly Branch[];
}

/** What the walk cannot read from the sinks themselves. */
export interface Signposts {
  /** The label of the `debug` that feeds `sink`. */
  labelOf(sink: object): string | undefined;
  /** The run of a shared source that feeds `sink`. */
  connectionOf(sink: object): object | undefined;
}

/**
 * The `debug` stages that feed `subscription` now, each with those that feed it in turn.
 *
 * Operators do not list their inputs, since that would cost every program something. But each keeps them in its
 * fields, to dispose them; and the only other sinks there are downstream, which the walk has seen already.
 */
export function debugStagesOf(subscription: Disposable, signposts: Signposts): Branch[] {
  const seen = new Set<unknown>();
  const visit = (sink: unknown): Branch[] => {
    if (!(sink instanceof Sink) || sink.isDisposed || seen.has(sink)) return [];
    seen.add(sink);
    const label = signposts.labelOf(sink);
    const main = visit(signposts.connectionOf(sink) ?? sink.upstream);
    return [...(label === undefined ? main : [{ text: `debug(${label})`, children: main }]), ...visitFields(sink)];
  };
  const visitFields = (owner: object): Branch[] => Object.values(owner).flatMap(contents).flatMap(visit);
  return visitFields(subscription);
}

function contents(field: unknown): readonly unknown[] {
  if (field instanceof Roster) return field.seats.map(({ sink }) => sink);
  return Array.isArray(field) ? field : [field];
}

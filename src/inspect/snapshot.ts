import type { Branch } from './chain.js';
import type { StreamTimeline } from './stream-log.js';

/** A line of code that has live subscriptions. */
export interface Origin {
  /** `file:line:column`. */
  readonly place: string;
  /** The name of the function, or nothing. */
  readonly caller: string;
  readonly count: number;
  readonly subscriptions: readonly Branch[];
  /** Why they look like a leak, if they do. */
  readonly suspicion: string | undefined;
}

/** All that the inspector shows, as plain data that refers to nothing in the program. */
export interface Snapshot {
  readonly timelines: readonly StreamTimeline[];
  readonly origins: readonly Origin[];
}

/** The part of `snapshot` whose label, place or function contains `filter`, in any case. */
export function narrow({ timelines, origins }: Snapshot, filter: string): Snapshot {
  const wanted = filter.trim().toLowerCase();
  const matches = (text: string): boolean => text.toLowerCase().includes(wanted);
  const leadsToMatch = ({ children }: Branch): boolean =>
    children.some((stage) => matches(stage.text) || leadsToMatch(stage));
  return {
    timelines: timelines.filter(({ label }) => matches(label)),
    origins: origins.filter(
      ({ place, caller, subscriptions }) => matches(place) || matches(caller) || subscriptions.some(leadsToMatch),
    ),
  };
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function liveCount(origins: readonly Origin[]): number {
  return origins.reduce((sum, { count }) => sum + count, 0);
}

import { bagOf } from '../diagnostics/watchlist.js';
import type { Disposable } from '../kernel/disposable.js';
import type { DebugEvent, Monitor } from '../kernel/monitors.js';
import { type Reference, weakReference } from '../kernel/weak.js';
import { Census, type LiveSubscription } from './census.js';
import { type Branch, debugStagesOf, type Signposts } from './chain.js';
import type { Snapshot } from './snapshot.js';
import { StreamLog } from './stream-log.js';
import { suspect } from './suspicion.js';

/** How many subscriptions of one line, and how many stages that feed one stage, are shown. */
const MAX_BRANCHES = 20;

/** Hears what the library does, and sums it up on demand. */
export class Recorder implements Monitor, Signposts {
  readonly streams: StreamLog;
  private readonly census = new Census();
  private readonly feeders = new WeakMap<object, Reference<object>>();

  constructor(
    private readonly clock: () => number,
    history: number,
    private readonly leakAge: number,
  ) {
    this.streams = new StreamLog(history);
  }

  opened(kind: 'subscription' | 'timer', resource: Disposable): void {
    if (kind === 'subscription') this.census.add(this.clock(), resource);
  }

  traced(label: string, event: DebugEvent, stage: object): void {
    this.streams.record(this.clock(), label, event, stage);
  }

  joined(sink: object, feeder: object): void {
    this.feeders.set(sink, weakReference(feeder));
  }

  labelOf(sink: object): string | undefined {
    return this.streams.labelOf(sink);
  }

  feederOf(sink: object): object | undefined {
    return this.feeders.get(sink)?.deref();
  }

  snapshot(): Snapshot {
    const longAgo = this.clock() - this.leakAge;
    const origins = Array.from(this.census.live(), ([site, live]) => ({
      place: site.frame.place,
      caller: site.frame.name,
      count: live.length,
      subscriptions: firstFew(live, (each) => this.describe(each)),
      suspicion: suspect(site, live, longAgo),
    }));
    return { timelines: this.streams.timelines(), origins };
  }

  private describe({ subscription, serial, since }: LiveSubscription): Branch {
    const text = `#${serial} since ${(since / 1000).toFixed(1)} s, in ${bagOf(subscription) ? 'a' : 'no'} bag`;
    return pruned({ text, children: debugStagesOf(subscription, this) });
  }
}

function pruned({ text, children }: Branch): Branch {
  return { text, children: firstFew(children, pruned) };
}

function firstFew<T>(items: readonly T[], toBranch: (item: T) => Branch): Branch[] {
  const branches = items.slice(0, MAX_BRANCHES).map(toBranch);
  if (items.length > MAX_BRANCHES) branches.push({ text: `and ${items.length - MAX_BRANCHES} more`, children: [] });
  return branches;
}

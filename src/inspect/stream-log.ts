import { caption, IN_FULL } from '../diagnostics/describe.js';
import type { Recorded, SubscriptionSpan, Timeline } from '../diagnostics/timeline.js';
import { eventText } from '../diagnostics/timeline-text.js';
import type { RxEvent } from '../kernel/events.js';
import type { DebugEvent } from '../kernel/monitors.js';
import { Queue } from '../kernel/queue.js';

const MAX_ROWS = 100;
/** Subscriptions to one label that overlap get a row each, up to this many. The rest share the last. */
const ROWS_PER_LABEL = 4;

/** The recent history of one `debug(label)` stream. */
export interface StreamTimeline extends Required<Timeline> {
  /** How many events there have been, those that are forgotten included. */
  readonly total: number;
}

class Row {
  readonly events = new Queue<Recorded<unknown>>();
  readonly spans = new Queue<SubscriptionSpan>();
  total = 0;
  subscribers = 0;
  lastActive = 0;

  constructor(readonly label: string) {}
}

/** Keeps a bounded history of what `debug` stages see. It holds text in place of elements, and so keeps none alive. */
export class StreamLog {
  private readonly rows = new Map<string, Row>();
  private readonly stages = new WeakMap<object, { readonly label: string; readonly row: Row }>();
  private changes = 0;
  private snapshot: readonly StreamTimeline[] | undefined = undefined;

  constructor(private readonly history: number) {}

  /** The label of the `debug` that feeds `stage`, if one does. */
  labelOf(stage: object): string | undefined {
    return this.stages.get(stage)?.label;
  }

  record(time: number, label: string, event: DebugEvent, stage: object): void {
    // A stream that was subscribed before the inspector opened joins at its next event.
    const row = this.stages.get(stage)?.row ?? this.join(time, caption(label), stage);
    if (event.kind === 'disposed') this.leave(time, row, stage);
    else if (event.kind !== 'subscribed') {
      row.total++;
      this.append(row.events, toRecord(time, event));
    }
    row.lastActive = ++this.changes;
    this.keep(row);
    this.snapshot = undefined;
  }

  /** The same array until something more is recorded. */
  timelines(): readonly StreamTimeline[] {
    this.snapshot ??= Array.from(this.rows.values(), ({ label, events, spans, total }) => ({
      label,
      events: events.toArray(),
      subscriptions: spans.toArray().map((span) => ({ ...span })),
      total,
    }));
    return this.snapshot;
  }

  private join(time: number, label: string, stage: object): Row {
    let name = label;
    for (let nth = 2; nth <= ROWS_PER_LABEL && this.rows.get(name)?.subscribers; nth++) name = `${label} (${nth})`;
    const row = this.rows.get(name) ?? new Row(name);
    if (row.subscribers++ === 0) this.append(row.spans, { subscribe: time, unsubscribe: Infinity });
    this.stages.set(stage, { label, row });
    return row;
  }

  private leave(time: number, row: Row, stage: object): void {
    this.stages.delete(stage);
    if (--row.subscribers === 0) row.spans.at(row.spans.size - 1).unsubscribe = time;
  }

  /** Makes room for `row`, if it is new or was dropped, by dropping the one that has been quiet for longest. */
  private keep(row: Row): void {
    this.rows.set(row.label, row);
    if (this.rows.size <= MAX_ROWS) return;
    const quietest = [...this.rows.values()].reduce((a, b) => (a.lastActive < b.lastActive ? a : b));
    this.rows.delete(quietest.label);
    while (quietest.events.size > 0) quietest.events.shift();
  }

  private append<T>(queue: Queue<T>, item: T): void {
    queue.push(item);
    if (queue.size > this.history) queue.shift();
  }
}

/** The longer text of each record whose own has been cut. */
const wholeTexts = /* @__PURE__ */ new WeakMap<Recorded<unknown>, string>();

/** As much as has been kept of a record's event. */
export function wholeTextOf(record: Recorded<unknown>): string {
  return wholeTexts.get(record) ?? eventText(record.event, caption);
}

function toRecord(time: number, event: RxEvent<unknown>): Recorded<unknown> {
  const record = { time, event: withoutReferences(event) };
  if (wholeTextOf(record).includes('…')) {
    const text = eventText(event, (value) => caption(value, IN_FULL));
    wholeTexts.set(record, text);
  }
  return record;
}

function withoutReferences(event: RxEvent<unknown>): RxEvent<unknown> {
  if (event.kind === 'completed') return event;
  if (event.kind === 'error') return { kind: 'error', error: caption(event.error) };
  const { element } = event;
  const isSmall = element === null || ['number', 'boolean', 'undefined'].includes(typeof element);
  return { kind: 'next', element: isSmall ? element : caption(element) };
}

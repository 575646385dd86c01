import { misuse } from '../kernel/arguments.js';
import type { RxEvent } from '../kernel/events.js';

/** An event, and the time at which it happened or is to happen. */
export interface Recorded<T> {
  /** When, in milliseconds. */
  readonly time: number;
  /** What. */
  readonly event: RxEvent<T>;
}

/** When a subscription began and ended. `unsubscribe` is `Infinity` while it is open. */
export interface SubscriptionSpan {
  /** When it began. */
  subscribe: number;
  /** When it was disposed, or its sequence ended. */
  unsubscribe: number;
}

/** One row of a marble diagram. A test's observer is one. */
export interface Timeline {
  /** What the row is called. */
  readonly label?: string;
  /** What happened. */
  readonly events: readonly Recorded<unknown>[];
  /** When it was subscribed to. Outside these spans its line is faint. */
  readonly subscriptions?: readonly SubscriptionSpan[];
}

export function isRecorded(value: unknown): value is Recorded<unknown> {
  const { time, event } = Object(value) as Partial<Recorded<unknown>>;
  return typeof time === 'number' && !Number.isNaN(time) && ['next', 'error', 'completed'].includes(`${event?.kind}`);
}

export function checkRecords(operator: string, name: string, records: unknown): void {
  if (!Array.isArray(records)) throw misuse(operator, name, 'an array of records', records);
  const index = records.findIndex((record) => !isRecorded(record));
  if (index >= 0) throw misuse(operator, `${name}[${index}]`, 'a record such as next(time, element)', records[index]);
}

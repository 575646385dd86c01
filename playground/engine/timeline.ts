import { RxError, type RxEvent } from 'elver';
import type { Recorded } from 'elver/testing';

/** A named row of events. It is plain data, so it can pass between the page and the worker. */
export interface Timeline<T = unknown> {
  readonly label: string;
  readonly events: Recorded<T>[];
}

const MAX_DEPTH = 4;

/** A value as it would be written in code. */
export function literal(value: unknown, depth = 0): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return `ƒ ${value.name}`.trim();
  if (typeof value !== 'object' || value === null || value instanceof Error) return String(value);
  if (depth === MAX_DEPTH) return '…';
  const nested = (part: unknown): string => literal(part, depth + 1);
  if (Array.isArray(value)) return `[${value.map(nested).join(', ')}]`;
  if (value instanceof Set || value instanceof Map) return `${value.constructor.name} ${nested([...value])}`;
  if (value instanceof Date) return value.toJSON();
  if (Symbol.asyncIterator in value) return 'a sequence';
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${nested(field)}`);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

/** A value as a reader wants it on a marble or in a log: like `literal`, but a string has no quotes. */
export function plain(value: unknown): string {
  return typeof value === 'string' ? value : literal(value);
}

/** The shortest text that tells an error from others. */
export function errorName(error: unknown): string {
  if (error instanceof RxError) return error.code;
  return error instanceof Error ? error.message : plain(error);
}

/** An event in words, such as `3`, `completed` or `error: offline`. */
export function describe(event: RxEvent<unknown>): string {
  if (event.kind === 'next') return plain(event.element);
  return event.kind === 'error' ? `error: ${errorName(event.error)}` : 'completed';
}

/** The time of the last event of any of `timelines`. */
export function lastTime(timelines: readonly Timeline[]): number {
  return Math.max(0, ...timelines.flatMap(({ events }) => events.map(({ time }) => time)));
}

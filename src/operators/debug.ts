import { COMPLETED } from '../kernel/events.js';
import { type DebugEvent, monitors } from '../kernel/monitors.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { tap } from './do.js';

const TRIMMED_LENGTH = 40;

export function debug<T>(source: Producer<T>, label: string, trimsOutput: boolean): Producer<T> {
  return (sink) => {
    const log = (event: DebugEvent, text: string): void => {
      for (const monitor of monitors) monitor.traced?.(label, event, sink);
      console.log(`${new Date().toISOString()}: ${label} -> ${text}`);
    };
    const show = (value: unknown): string => (trimsOutput ? trim(toText(value)) : toText(value));
    const logged = tap(source, {
      onSubscribe: () => log({ kind: 'subscribed' }, 'subscribed'),
      onNext: (element) => log({ kind: 'next', element }, `Event next(${show(element)})`),
      onError: (error) => log({ kind: 'error', error }, `Event error(${show(error)})`),
      onCompleted: () => log(COMPLETED, 'Event completed'),
      onDispose: () => log({ kind: 'disposed' }, 'isDisposed'),
    });
    subscribe(logged, sink);
  };
}

/** Never throws: looking at a sequence must not fail it. */
function toText(value: unknown): string {
  try {
    return typeof value !== 'object' || value instanceof Error ? String(value) : JSON.stringify(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

function trim(text: string): string {
  const half = TRIMMED_LENGTH / 2;
  return text.length > TRIMMED_LENGTH ? `${text.slice(0, half)}...${text.slice(-half)}` : text;
}

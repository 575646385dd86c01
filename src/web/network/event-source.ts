import { checkOptions, misuse } from '../../kernel/arguments.js';
import { Observable } from '../../traits/index.js';
import { checkAddress, describeAddress, platformClass } from './address.js';

/** What Elver needs of an EventSource. */
interface EventStream {
  readonly readyState: number;
  addEventListener(type: string, listener: (event: { data?: unknown }) => void): void;
  close(): void;
}

/** Options for `eventSource`. */
export interface EventSourceOptions {
  /** The name, or names, of the events to hear. By default `'message'`, which is that of an event with no name. */
  readonly event?: string | readonly string[] | undefined;
  /** Whether to send cookies to another origin. */
  readonly withCredentials?: boolean | undefined;
  /** The class to use in place of the platform's, such as that of the `eventsource` package under Node. */
  readonly EventSource?: (new (url: string, init: { withCredentials: boolean }) => EventStream) | undefined;
}

const CLOSED = 2;

/**
 * The data of server-sent events. Subscribers share one connection, which closes when the last leaves. The platform
 * reconnects after a drop, and the sequence fails only when it gives up.
 *
 * @example
 * ```ts
 * eventSource('/api/prices', { event: 'price' }).decode().subscribe(console.log);
 * ```
 */
export function eventSource(url: string | URL, options: EventSourceOptions = {}): Observable<string> {
  checkAddress('eventSource', url);
  const { event = 'message', withCredentials = false, EventSource } = checkOptions('eventSource', options);
  const names = new Set([event].flat());
  for (const name of names) if (typeof name !== 'string') throw misuse('eventSource', 'event', 'a name', name);

  return Observable.create<string>(({ onNext, onError }) => {
    const stream = new (platformClass('eventSource', 'EventSource', EventSource))(String(url), { withCredentials });
    // The platform's own 'open' and 'error' carry no data, unlike a server's events of the same names.
    for (const name of names) stream.addEventListener(name, ({ data }) => typeof data === 'string' && onNext(data));
    stream.addEventListener('error', () => {
      if (stream.readyState !== CLOSED) return;
      onError(new Error(`eventSource: ${describeAddress(url)} did not answer with an event stream`));
    });
    return () => stream.close();
  }).share();
}

import { checkOptions, misuse } from '../../kernel/arguments.js';
import { share } from '../../operators/multicast.js';
import { create } from '../../sources/create.js';
import { type Observable, TRAITS } from '../../traits/index.js';
import type * as Dom from '../dom/types.js';
import { checkAddress, describeAddress } from './address.js';
import { connectionError, platformClass, type Trouble } from './connection.js';

/** Of a failure, some classes tell the reply's status, under one name or the other. A browser's does not. */
interface StreamEvent extends Trouble {
  readonly data?: unknown;
  readonly code?: number | undefined;
  readonly status?: number | undefined;
}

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
/** The status with which a server says that there will be no more. */
const NO_CONTENT = 204;

/**
 * The data of server-sent events. Subscribers share one connection, which closes when the last leaves. The platform
 * reconnects after a drop, and the sequence fails only when it gives up. A 204 completes it, if the class tells the
 * status.
 *
 * @example
 * ```ts
 * eventSource('/api/prices', { event: 'price' }).decode().subscribe(console.log);
 * ```
 */
export function eventSource(url: string | Dom.URL, options: EventSourceOptions = {}): Observable<string> {
  checkAddress('eventSource', url);
  const { event = 'message', withCredentials = false, EventSource } = checkOptions('eventSource', options);
  const names = new Set([event].flat());
  for (const name of names) if (typeof name !== 'string') throw misuse('eventSource', 'event', 'a name', name);

  const events = create<string>(({ onNext, onError, onCompleted }) => {
    const stream = new (platformClass('eventSource', 'EventSource', EventSource))(String(url), { withCredentials });
    // The platform's own 'open' and 'error' carry no data, unlike a server's events of the same names.
    for (const name of names) stream.addEventListener(name, ({ data }) => typeof data === 'string' && onNext(data));
    stream.addEventListener('error', (trouble: StreamEvent) => {
      const status = trouble.status ?? trouble.code;
      const failIfClosed = (): void => {
        if (stream.readyState !== CLOSED) return;
        const message = `eventSource: ${describeAddress(url)} did not answer with an event stream`;
        onError(Object.assign(connectionError(message, trouble), status && { status }));
      };
      if (status === NO_CONTENT) onCompleted();
      else if (stream.readyState === CLOSED) failIfClosed();
      // Some classes close only once they have told of the error.
      else queueMicrotask(failIfClosed);
    });
    return () => stream.close();
  });
  return TRAITS.observable.wrap(share(events, 0));
}

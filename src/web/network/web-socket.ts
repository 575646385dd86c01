import { checkOptions, misuse } from '../../kernel/arguments.js';
import { report } from '../../kernel/hooks.js';
import { noop } from '../../kernel/values.js';
import { BehaviorRelay } from '../../subjects/relays.js';
import type { ObserverType } from '../../traits/handlers.js';
import { type Driver, Observable } from '../../traits/index.js';
import { checkAddress, describeAddress, platformClass } from './address.js';

type Outgoing = string | ArrayBuffer | ArrayBufferView | Blob;

/** What Elver needs of a WebSocket. */
interface Socket {
  binaryType: string;
  readonly readyState: number;
  addEventListener(type: 'open' | 'error', listener: () => void): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close', listener: (event: { code: number; reason: string }) => void): void;
  send(message: Outgoing): void;
  close(code: number): void;
}

/** Options for `webSocket`. */
export interface WebSocketOptions {
  /** The subprotocols to offer. */
  readonly protocols?: string | string[] | undefined;
  /** The class to use in place of the platform's, such as that of the `ws` package under Node 20. */
  readonly WebSocket?: (new (url: string, protocols?: string | string[]) => Socket) | undefined;
}

/** The messages from a server, and a target for those to it. The end of a bound sequence does not close it. */
export interface WebSocketChannel extends Observable<string | ArrayBuffer>, ObserverType<Outgoing> {
  /** Whether there is an open connection. Watching this does not make one. */
  readonly isOpen: Driver<boolean>;
  /** Sends text or bytes. While there is no open connection, messages wait in order for the next. */
  readonly send: (message: Outgoing) => void;
}

const OPEN = 1;
const NORMAL_CLOSURE = 1000;
const NO_CODE_GIVEN = 1005;

/**
 * A WebSocket. Subscribers share one connection, which opens with the first and closes when the last leaves. A normal
 * close by the server completes the sequence. Any other fails it, with an error that has the close's `code` and
 * `reason`, so `retry` reconnects.
 *
 * @example
 * ```ts
 * const chat = webSocket('wss://example.com/chat');
 * chat.decode().subscribe(console.log);
 * chat.send(JSON.stringify({ join: 'lobby' }));
 * ```
 */
export function webSocket(url: string | URL, options: WebSocketOptions = {}): WebSocketChannel {
  checkAddress('webSocket', url);
  const { protocols, WebSocket } = checkOptions('webSocket', options);
  const isOpen = new BehaviorRelay(false);
  const waiting: Outgoing[] = [];
  let current: Socket | undefined;

  const messages = Observable.create<string | ArrayBuffer>(({ onNext, onError, onCompleted }) => {
    const socket = new (platformClass('webSocket', 'WebSocket', WebSocket))(String(url), protocols);
    current = socket;
    socket.binaryType = 'arraybuffer';
    // A retry connects before the failed attempt is torn down, so only the current socket may change the state.
    const leave = (): void => {
      if (current !== socket) return;
      current = undefined;
      isOpen.accept(false);
    };
    socket.addEventListener('open', () => {
      for (const message of waiting.splice(0)) socket.send(message);
      isOpen.accept(true);
    });
    socket.addEventListener('message', ({ data }) => onNext(data as string | ArrayBuffer));
    // A close follows every error and says more. But Node throws an error that has no listener.
    socket.addEventListener('error', noop);
    socket.addEventListener('close', ({ code, reason }) => {
      leave();
      if (code === NORMAL_CLOSURE || code === NO_CODE_GIVEN) onCompleted();
      else onError(closeError(url, code, reason));
    });
    return () => {
      socket.close(NORMAL_CLOSURE);
      leave();
    };
  }).share();

  const send = (message: Outgoing): void => {
    checkMessage(message);
    if (current?.readyState === OPEN && waiting.length === 0) current.send(message);
    else waiting.push(message);
  };
  const observer: ObserverType<Outgoing> = { onNext: send, onError: report, onCompleted: noop };
  return Object.assign(messages, observer, { send, isOpen: isOpen.distinctUntilChanged().asDriver() });
}

/** The platform would send anything else as text, such as `[object Object]`. */
function checkMessage(message: Outgoing): void {
  const isBytes = message instanceof ArrayBuffer || ArrayBuffer.isView(message) || message instanceof Blob;
  if (typeof message !== 'string' && !isBytes) throw misuse('webSocket', 'a message', 'text or bytes', message);
}

function closeError(url: string | URL, code: number, reason: string): Error {
  const message = `webSocket: ${describeAddress(url)} closed with code ${code}${reason && `: ${reason}`}`;
  return Object.assign(new Error(message), { code, reason });
}

import { checkCount, checkOptionalFunction, checkOptions } from '../../kernel/arguments.js';
import { report } from '../../kernel/hooks.js';
import { Queue } from '../../kernel/queue.js';
import { LatestBroadcast } from '../../kernel/replay.js';
import { RxError } from '../../kernel/rx-error.js';
import { noop } from '../../kernel/values.js';
import { distinctUntilChanged } from '../../operators/distinct-until-changed.js';
import { share } from '../../operators/multicast.js';
import { observeOn } from '../../operators/observe-on.js';
import { create } from '../../sources/create.js';
import type { ObserverType } from '../../traits/handlers.js';
import { type Driver, type Observable, TRAITS } from '../../traits/index.js';
import type * as Dom from '../dom/types.js';
import { checkAddress, describeAddress } from './address.js';
import { connectionError, platformClass, type Trouble } from './connection.js';
import { type Outgoing, snapshot } from './outgoing.js';

/** What Elver needs of a WebSocket. */
interface Socket {
  binaryType: string;
  readonly readyState: number;
  addEventListener(type: 'open' | 'error', listener: (event: object) => void): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close', listener: (event: { code: number; reason: string }) => void): void;
  send(message: Outgoing): void;
  close(code: number): void;
}

/** Options for `webSocket`. */
export interface WebSocketOptions {
  /** The subprotocols to offer. */
  readonly protocols?: string | string[] | undefined;
  /** Gives what to send first on every connection, ahead of the messages that wait: a login, say. */
  readonly greeting?: (() => Outgoing | readonly Outgoing[]) | undefined;
  /** How many messages may wait for a connection. Past that, `send` throws the RxError `overflow`. No limit by default. */
  readonly maxQueued?: number | undefined;
  /** The class to use in place of the platform's, such as that of the `ws` package under Node 20. */
  readonly WebSocket?: (new (url: string, protocols?: string | string[]) => Socket) | undefined;
}

/** The messages from a server, and a target for those to it. The end of a bound sequence does not close it. */
export interface WebSocketChannel extends Observable<string | ArrayBuffer>, ObserverType<Outgoing> {
  /** Whether there is an open connection. Watching this does not make one. */
  readonly isOpen: Driver<boolean>;
  /** Sends text, or bytes as they are now. While there is no open connection, messages wait in order for the next. */
  readonly send: (message: Outgoing) => void;
}

const OPEN = 1;
const NORMAL_CLOSURE = 1000;
const NO_CODE_GIVEN = 1005;
const ABNORMAL_CLOSURE = 1006;

/**
 * A WebSocket. Subscribers share one connection, which opens with the first and closes when the last leaves. A normal
 * close by the server completes the sequence. Any other fails it, with an error that has the close's `code` and
 * `reason`, and any `cause` that the class tells of, so `retry` reconnects.
 *
 * @example
 * ```ts
 * const chat = webSocket('wss://example.com/chat');
 * chat.decode().subscribe(console.log);
 * chat.send(JSON.stringify({ join: 'lobby' }));
 * ```
 */
export function webSocket(url: string | Dom.URL, options: WebSocketOptions = {}): WebSocketChannel {
  checkAddress('webSocket', url);
  const { protocols, greeting, maxQueued = Infinity, WebSocket } = checkOptions('webSocket', options);
  checkOptionalFunction('webSocket', 'greeting', greeting);
  checkCount('webSocket', 'maxQueued', maxQueued);
  const isOpen = new LatestBroadcast(false);
  const waiting = new Queue<Outgoing>();
  /** The socket that has been greeted and has caught up, and so may take messages as they come. */
  let ready: Socket | undefined;

  const greet = (socket: Socket): void => {
    const first = greeting ? [greeting()].flat().map((message) => snapshot("greeting's result", message)) : [];
    if (socket.readyState !== OPEN) return;
    for (const message of first) socket.send(message);
    while (waiting.size > 0) socket.send(waiting.shift());
    ready = socket;
    isOpen.next(true);
  };

  // A retry connects before the failed attempt is torn down, so a socket may only give up its own place.
  const leave = (socket: Socket): void => {
    if (ready !== socket) return;
    ready = undefined;
    isOpen.next(false);
  };

  const messages = create<string | ArrayBuffer>((emitter) => {
    const socket = new (platformClass('webSocket', 'WebSocket', WebSocket))(String(url), protocols);
    socket.binaryType = 'arraybuffer';
    let trouble: Trouble | undefined;
    let giveUp: ReturnType<typeof setTimeout> | undefined;
    const end = ({ code = ABNORMAL_CLOSURE, reason = '' } = {}): void => {
      leave(socket);
      if (code === NORMAL_CLOSURE || code === NO_CODE_GIVEN) emitter.onCompleted();
      else emitter.onError(closeError(url, code, reason, trouble));
    };
    socket.addEventListener('open', () => {
      try {
        greet(socket);
      } catch (error) {
        emitter.onError(error);
      }
    });
    socket.addEventListener('message', ({ data }) => emitter.onNext(data as string | ArrayBuffer));
    // A close should follow an error at once, and say more. But after a refused handshake, Node's never comes.
    socket.addEventListener('error', (event) => {
      trouble ??= event;
      if (!emitter.isDisposed) giveUp ??= setTimeout(() => end());
    });
    socket.addEventListener('close', end);
    return () => {
      clearTimeout(giveUp);
      socket.close(NORMAL_CLOSURE);
      leave(socket);
    };
  });

  const send = (message: Outgoing): void => {
    const copy = snapshot('a message', message);
    if (ready?.readyState === OPEN) ready.send(copy);
    else if (waiting.size < maxQueued) waiting.push(copy);
    else throw new RxError('overflow', `webSocket: maxQueued (${maxQueued}) messages already wait for a connection`);
  };
  const observer: ObserverType<Outgoing> = { onNext: send, onError: report, onCompleted: noop };
  const { scheduler } = TRAITS.driver;
  const changes = distinctUntilChanged(isOpen);
  return Object.assign(TRAITS.observable.wrap(share(messages, 0)), observer, {
    send,
    isOpen: TRAITS.driver.wrap(scheduler ? observeOn(changes, scheduler) : changes),
  });
}

function closeError(url: string | URL, code: number, reason: string, trouble: Trouble | undefined): Error {
  const why = reason || trouble?.message;
  const message = `webSocket: ${describeAddress(url)} closed with code ${code}${why ? `: ${why}` : ''}`;
  return Object.assign(connectionError(message, trouble), { code, reason });
}

import { hasMethod } from '../kernel/values.js';
import { mend, type Parcel } from './parcel.js';

/** Either end of the channel to a worker, in a browser or in Node. */
export interface Port {
  /** Sends a message, and moves the objects in `transfer`. */
  postMessage(message: unknown, transfer: never[]): void;
}

/** A browser's `Worker`, or one from `node:worker_threads`. */
export interface WorkerLike extends Port {
  /** Stops the worker. */
  terminate(): unknown;
}

export function post(port: Port, { message, transfer = [] }: Partial<Parcel<unknown>>): void {
  port.postMessage(message, transfer as never[]);
}

/** Calls `listener` with the value that Node emits, or with the event that a browser dispatches. */
export function listen(port: Port, type: string, listener: (event: unknown) => void): void {
  if (hasMethod(port, 'on')) port.on(type, listener);
  else (port as Port & EventTarget).addEventListener(type, listener);
}

/** Calls `receive` with each of Elver's own messages. */
export function onMessage<Message>(port: Port, receive: (message: Message) => void): void {
  const isNode = hasMethod(port, 'on');
  listen(port, 'message', (event) => {
    const message = isNode ? event : (event as MessageEvent).data;
    if (typeof message?.elver !== 'string') return;
    mend(message);
    receive(message);
  });
}

/** The port to whoever started this worker, or `undefined` outside a worker. */
export function findParent(): Port | undefined {
  // Looked up rather than imported, which would break a bundle for the browser.
  const { process } = globalThis as { process?: { getBuiltinModule?(id: string): { parentPort: Port | null } } };
  if ('WorkerGlobalScope' in globalThis && hasMethod(globalThis, 'postMessage')) return globalThis as Port;
  return process?.getBuiltinModule?.('node:worker_threads').parentPort ?? undefined;
}

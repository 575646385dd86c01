import { checkFunction, misuse } from '../kernel/arguments.js';
import { pacing } from '../sources/pacing.js';
import { toSource } from '../traits/index.js';
import type { SourceLike } from '../traits/inputs.js';
import type { Source } from '../traits/source.js';
import { Outbox } from './outbox.js';
import { Pacer } from './pacer.js';
import { findParent, onMessage, post } from './port.js';
import type { CallRequest, Reply, Request } from './protocol.js';
import { RESERVED_NAMES } from './remote.js';
import { takeLifeLock } from './vital-signs.js';

let hasExposed = false;

/**
 * In a worker, offers `functions` to whoever calls `connect` or `pool` on it. Each returns a sequence, a promise or an
 * async iterable. Call it once; calls made before then wait for it.
 *
 * @example
 * ```ts
 * export const functions = { squares: (count: number) => Observable.range(1, count).map((n) => n * n) };
 * expose(functions);
 * ```
 */
export function expose<Functions extends { [Name in keyof Functions]: (...args: never[]) => SourceLike }>(
  functions: Functions,
): void {
  checkFunctions(functions);
  const port = findParent();
  if (!port) throw new Error('expose: call it inside a worker');
  if (hasExposed) throw new Error('expose: call it once in a worker, with all the functions');
  hasExposed = true;

  const reply = (message: Reply): void => post(port, { message });
  const calls = new Map<number, Outbox>();
  const pacer = new Pacer();
  pacing.pause = () => pacer.pause();
  pacing.poll = () => {
    for (const call of calls.values()) call.poll();
  };

  const lifeLock = takeLifeLock();
  const sayReady = (): void => void lifeLock.then((lock) => reply({ elver: 'ready', lock }));
  onMessage<Request>(port, (request) => {
    if (request.elver === 'hello') sayReady();
    else if (request.elver === 'call') {
      const { id } = request;
      const outbox = new Outbox(request, port, pacer, () => calls.delete(id));
      calls.set(id, outbox);
      outbox.start(() => invoke(functions, request));
    } else if (request.elver === 'credit') calls.get(request.id)?.receiveCredit(request.count);
    else if (request.elver === 'cancel') {
      calls.get(request.id)?.close();
      reply({ elver: 'cancelled', id: request.id });
    }
  });
  sayReady();
}

function checkFunctions(functions: unknown): void {
  if (typeof functions !== 'object' || !functions) throw misuse('expose', 'functions', 'an object', functions);
  for (const name of RESERVED_NAMES) {
    if (name in functions) throw new TypeError(`expose: '${name}' means something else to a caller, so rename it`);
  }
}

function invoke(functions: object, { name, args }: CallRequest): Source<unknown> {
  const found = name in Object.prototype ? undefined : Reflect.get(functions, name);
  checkFunction('expose', name, found);
  return toSource('expose', `the result of ${name}`, found.apply(functions, args));
}

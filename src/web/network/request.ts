import { checkOptions, misuse } from '../../kernel/arguments.js';
import { hasMethod } from '../../kernel/values.js';
import type * as Dom from '../dom/types.js';
import { checkAddress } from './address.js';
import { readBytes } from './body.js';

/** What `fetch` takes first. */
export type Input = string | Dom.URL | Dom.Request;

/** What `fetch` takes second, and a way to send JSON. */
export type Options = Dom.RequestInit & {
  /** A value to send as the body, in JSON. The method is then POST and the type `application/json`, unless given. */
  readonly json?: unknown;
};

/** A request that has been checked, and can be sent any number of times. */
export interface Prepared {
  readonly method: string | undefined;
  /** The caller's own signal, which `send` leaves to whoever calls it. */
  readonly signal: Dom.AbortSignal | undefined;
  send(signal: Dom.AbortSignal): Promise<Dom.Response>;
}

/** The members of the Fetch standard's `RequestInit`. `fetch` finds them even if they are inherited, or getters. */
const MEMBERS =
  'method headers body referrer referrerPolicy mode credentials cache redirect integrity keepalive signal duplex priority window';

export function prepare(operator: string, input: Input, options: Options | null): Prepared {
  const request = isRequest(input) ? input : undefined;
  if (!request) checkAddress(operator, input);
  const given = checkOptions(operator, options ?? {}) as Options;
  const model = isRequest(given) ? given : undefined;
  const { signal = request?.signal, method = request?.method } = given;
  if (signal && !hasMethod(signal, 'addEventListener')) throw misuse(operator, 'signal', 'an AbortSignal', signal);
  const json = model ? undefined : stringify(operator, given);

  async function send(signal: AbortSignal): Promise<Response> {
    // Next.js, Node and others read further options, so those go along.
    const init: Record<string, unknown> & RequestInit = model ? {} : { ...given };
    let isBlank = !json;
    for (const name of MEMBERS.split(' ')) {
      const value = Reflect.get(given, name);
      if (value === undefined) continue;
      init[name] = value;
      isBlank = false;
    }
    // Any option makes `fetch` forget whom a Request may tell of the page. The signal that is added here must not.
    if (request && isBlank) Object.assign(init, { referrer: request.referrer, referrerPolicy: request.referrerPolicy });
    if (json) {
      const headers = new Headers(init.headers ?? request?.headers);
      if (!headers.has('content-type')) headers.set('content-type', 'application/json');
      // A Request that names no method has GET, which can carry no body.
      const isPost = !init.method && (!method || method === 'GET');
      Object.assign(init, { method: isPost ? 'POST' : method, headers, body: json, json: undefined });
    }
    // A body can be read once, so each attempt sends a copy. A browser streams one only over HTTP/2, if at all.
    if (model && hasBody(model)) {
      const copy = model.clone();
      init.body = (!globalThis.origin && copy.body) || (await readBytes(copy));
    }
    return fetch(request && hasBody(request) && !request.bodyUsed ? request.clone() : input, { ...init, signal });
  }
  return { method, signal: signal ?? undefined, send };
}

/** Not by `instanceof`: the class may be another realm's or a polyfill's, and there may be no global one. */
function isRequest(value: unknown): value is Request {
  return hasMethod(value, 'clone') && 'bodyUsed' in value;
}

/** Firefox and polyfills do not show a Request's body, so there the method must tell. */
function hasBody({ body, method }: Request): boolean {
  return body !== null && method !== 'GET' && method !== 'HEAD';
}

function stringify(operator: string, { json, body }: Options): string | undefined {
  if (json === undefined) return undefined;
  if (body !== undefined && body !== null) throw misuse(operator, 'body', 'left out when there is json', body);
  const text = JSON.stringify(json);
  if (!text) throw misuse(operator, 'json', 'a value that JSON can hold', json);
  return text;
}

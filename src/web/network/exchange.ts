import { whenAborted } from '../../kernel/abort.js';
import { checkOptions, misuse } from '../../kernel/arguments.js';
import { hasMethod } from '../../kernel/values.js';
import { checkAddress, describeAddress } from './address.js';
import { readText } from './body.js';
import { HttpError } from './http-error.js';

/** What `fetch` takes first. */
export type Input = string | URL | Request;

/** Sends a request and has `read` take the reply. An abort of `disposal`, or of the caller's signal, stops both. */
export type Exchange = <T>(disposal: AbortSignal, read: (response: Response) => Promise<T>) => Promise<T>;

/** Checks a request, and returns the function that sends it, any number of times. */
export function prepare(operator: string, input: Input, init: RequestInit): Exchange {
  const request = input instanceof Request ? input : undefined;
  if (!request) checkAddress(operator, input);
  const { signal = request?.signal } = checkOptions(operator, init);
  if (signal && !hasMethod(signal, 'addEventListener')) throw misuse(operator, 'signal', 'an AbortSignal', signal);

  return async (disposal, read) => {
    // Not `AbortSignal.any`: the link must end with the exchange, or a later abort would spoil a delivered Response.
    const controller = new AbortController();
    const unlink = whenAborted(signal ?? undefined, () => controller.abort(signal?.reason));
    whenAborted(disposal, () => {
      unlink();
      controller.abort();
    });
    try {
      // A Request's body can be read once, so each attempt sends a copy.
      return await read(await fetch(request?.clone() ?? input, { ...init, signal: controller.signal }));
    } catch (error) {
      // In mid-body, browsers reject with an error of their own in place of the reason.
      throw controller.signal.aborted ? controller.signal.reason : error;
    } finally {
      unlink();
    }
  };
}

/** Makes `read` fail with an `HttpError` for a status outside 200–299. */
export function ifOk<T>(read: (response: Response) => Promise<T>): (response: Response) => Promise<T> {
  return async (response) => {
    if (response.ok) return read(response);
    const { status, url, headers } = response;
    throw new HttpError(status, await readText(response), { url: describeAddress(url), headers });
  };
}

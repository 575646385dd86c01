import { HttpError } from '../../bridges/http-error.js';
import { describeAddress } from './address.js';
import { join, readPieces, toText } from './body.js';
import type { Reader } from './exchange.js';

// A server that is failing may never finish saying why. The status is the news, so its body gets only so much patience.
const MAX_SILENCE_MS = 1000;
const MAX_WAIT_MS = 3000;
const MAX_BYTES = 2 ** 24;

/** Makes `read` fail with an `HttpError` for a status outside 200–299. */
export function ifOk<T>(read: Reader<T>): Reader<T> {
  return async (response, emit) => {
    if (response.ok) return read(response, emit);
    const { status, url, headers } = response;
    const body = await readWhatComes(response).catch(() => '');
    // A mock's headers may be nothing but a `get`, which `Headers` would take for a header.
    const isListed = !headers?.get || 'forEach' in headers;
    throw new HttpError(status, body, { url: url && describeAddress(url), headers: isListed ? headers : undefined });
  };
}

async function readWhatComes(response: Response): Promise<string> {
  const pieces: Uint8Array[] = [];
  let deadline: ReturnType<typeof setTimeout> | undefined;
  let silence: typeof deadline;
  await new Promise((stop) => {
    deadline = setTimeout(stop, MAX_WAIT_MS);
    const onProgress = (loaded: number): void => {
      clearTimeout(silence);
      if (loaded > MAX_BYTES) stop(undefined);
      else silence = setTimeout(stop, MAX_SILENCE_MS);
    };
    readPieces(response, pieces, onProgress).then(stop, stop);
  });
  clearTimeout(deadline);
  clearTimeout(silence);
  return toText(join(pieces), response);
}

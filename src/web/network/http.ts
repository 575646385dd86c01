import { misuse } from '../../kernel/arguments.js';
import { noop } from '../../kernel/values.js';
import type { Encoded, Schema } from '../../operators/decode.js';
import { Observable, Single } from '../../traits/index.js';
import { type Bytes, expectedSize, readBody, readInPieces, readText } from './body.js';
import { type Input, ifOk, prepare } from './exchange.js';

/** How far a download has come. */
export interface DownloadProgress {
  /** How many bytes have arrived. */
  readonly loaded: number;
  /** How many there will be, if that is known. It always is in the last element. */
  readonly total: number | undefined;
  /** The whole body, in the last element only. */
  readonly data?: Bytes;
}

/**
 * HTTP requests as sequences. Each takes what `fetch` takes. Every subscription sends the request anew, and disposal
 * aborts it, even in mid-body. An abort of your own `signal` fails the sequence with the signal's reason.
 *
 * @example
 * ```ts
 * declare const query: Observable<string>;
 * query.flatMapLatest((text) => http.json(`/api/search?q=${encodeURIComponent(text)}`).catchAndReturn([]));
 * ```
 */
export const http = {
  /** Gives the reply, whatever its status, once its whole body has arrived. The body is still there to be read. */
  response(input: Input, init: RequestInit = {}): Single<Response> {
    return request('http.response', input, init, async (response) => {
      const copy = response.clone();
      await response.arrayBuffer();
      return copy;
    });
  },

  /** Gives the body as bytes. Fails with an `HttpError` outside 200–299. */
  data(input: Input, init: RequestInit = {}): Single<Bytes> {
    return request('http.data', input, init, ifOk(readBody)).map(({ bytes }) => bytes);
  },

  /**
   * Gives the body as text, decoded by its byte-order mark, or its declared charset, or else as UTF-8. Fails with an
   * `HttpError` outside 200–299.
   */
  text(input: Input, init: RequestInit = {}): Single<string> {
    return request('http.text', input, init, ifOk(readText));
  },

  /**
   * Gives the body parsed as JSON and checked against `schema`, which may be any Standard Schema. A reply that has no
   * content (204 or 205) counts as `undefined`. Fails with an `HttpError` outside 200–299, and with the `RxError`
   * `decoding` for bad JSON or a mismatch.
   */
  json<T = unknown>(input: Input, init: RequestInit & { readonly schema?: Schema<T> | undefined } = {}): Single<T> {
    const content = request('http.json', input, init, ifOk(readJsonContent));
    if ('~standard' in init) throw misuse('http.json', 'options', '{ schema }, not the schema itself', init);
    const { schema } = init;
    const noContent = Single.just(undefined).decode(schema, { decoder: noop });
    return content.flatMap((encoded) => (encoded === undefined ? noContent : Single.just(encoded).decode(schema)));
  },

  /**
   * Emits the progress when the headers arrive and after each piece of the body, then once more with the `data`, and
   * completes. Fails with an `HttpError` outside 200–299.
   */
  download(input: Input, init: RequestInit = {}): Observable<DownloadProgress> {
    const exchange = prepare('http.download', input, init);
    return Observable.create<DownloadProgress>(({ onNext, onError, onCompleted, signal }) => {
      const read = async (response: Response): Promise<void> => {
        const size = expectedSize(response);
        // Another origin may hide that it compresses, and then the body outgrows its promised size.
        const tell = (loaded: number): void => onNext({ loaded, total: loaded <= (size ?? -1) ? size : undefined });
        tell(0);
        const data = await readInPieces(response, tell);
        onNext({ loaded: data.length, total: data.length, data });
      };
      exchange(signal, ifOk(read)).then(onCompleted, onError);
    });
  },
};

function request<T>(
  operator: string,
  input: Input,
  init: RequestInit,
  read: (response: Response) => Promise<T>,
): Single<T> {
  const exchange = prepare(operator, input, init);
  return Single.fromAsync((disposal) => exchange(disposal, read));
}

/** Unicode stays as bytes: `decode` tells its forms apart by itself, and refuses bytes that are damaged. */
async function readJsonContent(response: Response): Promise<Encoded | undefined> {
  const { bytes, decoder } = await readBody(response);
  if (response.status === 204 || response.status === 205) return undefined;
  return decoder.encoding.startsWith('utf') ? bytes : decoder.decode(bytes);
}

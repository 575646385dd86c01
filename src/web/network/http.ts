import { misuse } from '../../kernel/arguments.js';
import { decodeText, mendUtf8 } from '../../kernel/text.js';
import { accept, checkSchema, judge, parseJson, type Schema } from '../../operators/decode.js';
import { type Observable, type Single, TRAITS } from '../../traits/index.js';
import type * as Dom from '../dom/types.js';
import { type Bytes, encodingOf, expectedSize, join, readBytes, readPieces, toText } from './body.js';
import { exchange, type Reader } from './exchange.js';
import { type Input, type Options, type Prepared, prepare } from './request.js';
import { ifOk } from './status.js';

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
 * HTTP requests as sequences. Each takes what `fetch` takes, and the option `json` for a body. Every subscription
 * sends the request anew, and disposal aborts it, even in mid-body. An abort of your own `signal` fails the sequence
 * with the signal's reason.
 *
 * @example
 * ```ts
 * declare const query: Observable<string>;
 * query.flatMapLatest((text) => http.json(`/api/search?q=${encodeURIComponent(text)}`).catchAndReturn([]));
 * ```
 *
 * @droppable
 */
export const http = {
  /** Gives the reply, whatever its status, once its whole body has arrived. The body is still there to be read. */
  response(input: Input, init: Options = {}): Single<Dom.Response> {
    return reply(prepare('http.response', input, init), async (response) => {
      // A mock may have no `clone`.
      if (!response.clone) return response;
      const copy = response.clone();
      await readBytes(response);
      return copy;
    });
  },

  /** Gives the body as bytes. Fails with an `HttpError` outside 200–299. */
  data(input: Input, init: Options = {}): Single<Bytes> {
    return reply(prepare('http.data', input, init), ifOk(readBytes));
  },

  /**
   * Gives the body as text, decoded by its byte-order mark, or its declared charset, or else as UTF-8. Fails with an
   * `HttpError` outside 200–299.
   */
  text(input: Input, init: Options = {}): Single<string> {
    const read = async (response: Response): Promise<string> => toText(await readBytes(response), response);
    return reply(prepare('http.text', input, init), ifOk(read));
  },

  /**
   * Gives the body parsed as JSON and checked against `schema`, which may be any Standard Schema. An empty 201, 202, 204
   * or 205, or a reply to HEAD, counts as `undefined`. Fails with an `HttpError` outside 200–299, and with the `RxError`
   * `decoding` for bad JSON or a mismatch.
   */
  json<T = unknown>(input: Input, init: Options & { readonly schema?: Schema<T> | undefined } = {}): Single<T> {
    const request = prepare('http.json', input, init);
    if (init && '~standard' in init) throw misuse('http.json', 'options', '{ schema }, not the schema itself', init);
    const schema = init?.schema;
    checkSchema('http.json', schema);
    const read = async (response: Response): Promise<T> => {
      const bytes = await readBytes(response);
      const mayBeEmpty = /^20[1245]/.test(`${response.status}`) || request.method?.toUpperCase() === 'HEAD';
      const parse = (): unknown => (mayBeEmpty && bytes.length === 0 ? undefined : parseReply(bytes, response));
      return accept(await judge(bytes, parse, schema));
    };
    return reply(request, ifOk(read));
  },

  /**
   * Emits the progress when the headers arrive and after each piece of the body, then once more with the `data`, and
   * completes. Fails with an `HttpError` outside 200–299.
   */
  download(input: Input, init: Options = {}): Observable<DownloadProgress> {
    return TRAITS.observable.wrap(exchange(prepare('http.download', input, init), ifOk(readWithProgress)));
  },
};

function reply<T>(request: Prepared, read: Reader<T>): Single<T> {
  return TRAITS.single.wrap(exchange(request, read));
}

async function readWithProgress(
  response: Response,
  emit: (progress: DownloadProgress) => void,
): Promise<DownloadProgress> {
  const size = expectedSize(response);
  const pieces: Uint8Array[] = [];
  // Another origin may hide that it compresses, and then the body outgrows its promised size.
  await readPieces(response, pieces, (loaded) => emit({ loaded, total: loaded <= (size ?? -1) ? size : undefined }));
  const data = join(pieces);
  return { loaded: data.length, total: data.length, data };
}

/** Unicode stays as bytes: `parseJson` tells its forms apart by itself, and refuses bytes that are damaged. */
function parseReply(bytes: Uint8Array, response: Response): unknown {
  const encoding = encodingOf(bytes, response, true);
  return parseJson(encoding.startsWith('utf') ? bytes : decodeText(bytes, encoding, mendUtf8));
}

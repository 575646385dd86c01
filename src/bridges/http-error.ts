// Below the entries, since `elver/web` raises it and `elver/worker` carries it.

/** The platform's `Headers` and what it is made from, spelled for programs with and without the DOM library. */
type Platform = typeof globalThis extends { Headers: new (init?: infer Init) => infer Headers }
  ? { headers: Headers; init: Init }
  : { headers: { get(name: string): string | null }; init: Record<string, string> };

/**
 * A reply whose status is outside 200–299.
 *
 * @example
 * ```ts
 * http.text('/notes').catch((error) =>
 *   error instanceof HttpError && error.status === 404 ? Single.just('') : Single.error(error),
 * );
 * ```
 */
export class HttpError extends Error {
  /** Always `'HttpError'`. */
  override readonly name: string = 'HttpError';
  /** The reply's status code. */
  readonly status: number;
  /** The reply's body, as text. If it was cut, or stalled, this is as much as came. */
  readonly body: string;
  /** The reply's headers. */
  readonly headers: Platform['headers'];
  /** How many milliseconds the reply's `Retry-After` asked you to wait, whether it gave seconds or a date. */
  readonly retryAfter: number | undefined;

  /** Makes the error for a reply. A test can use one to stand for a failing server. */
  constructor(status: number, body = '', { url, headers }: { url?: string; headers?: Platform['init'] } = {}) {
    super(url ? `HTTP ${status} from ${url}` : `HTTP ${status}`);
    this.status = status;
    this.body = body;
    this.headers = new Headers(headers);
    this.retryAfter = readRetryAfter(this.headers);
  }
}

function readRetryAfter(headers: Headers): number | undefined {
  const value = headers.get('retry-after') ?? '';
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  // The date is on the server's clock, which may not agree with this one.
  const wait = parseDate(value) - (parseDate(headers.get('date') ?? '') || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}

/** `Date.parse` alone finds a date in `-1`, and takes local time for the one form of HTTP's that names no zone. */
function parseDate(text: string): number {
  return /^[a-z]{3}.* \d\d:\d\d:/i.test(text) ? Date.parse(text.replace(/:\d\d \d{4}$/, '$& GMT')) : Number.NaN;
}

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
  /** The reply's body, as text. */
  readonly body: string;
  /** The reply's headers, such as `Retry-After`. */
  readonly headers: Headers;

  /** Makes the error for a reply. A test can use one to stand for a failing server. */
  constructor(status: number, body = '', { url, headers }: { url?: string; headers?: HeadersInit } = {}) {
    super(url ? `HTTP ${status} from ${url}` : `HTTP ${status}`);
    this.status = status;
    this.body = body;
    this.headers = new Headers(headers);
  }
}

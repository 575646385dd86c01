/** Why Elver itself failed a sequence or refused a call. */
export type RxErrorCode =
  'noElements' | 'moreThanOneElement' | 'argumentOutOfRange' | 'timeout' | 'disposed' | 'overflow' | 'decoding';

/** An error raised by Elver rather than by your code. Tell the kinds apart by `code`. */
export class RxError extends Error {
  /** Always `'RxError'`. */
  override readonly name: string = 'RxError';
  /** The kind of failure. */
  readonly code: RxErrorCode;

  /** Makes an error of the kind `code`, which is also the default message. */
  constructor(code: RxErrorCode, message: string = code, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

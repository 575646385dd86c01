import { abortReason, whenAborted } from '../../kernel/abort.js';
import type * as Dom from '../dom/types.js';
import type { Prepared } from './request.js';

/** Sends a request and has `read` take the reply. An abort of `disposal`, or of the caller's signal, stops both. */
export function exchange<T>(
  { signal, send }: Prepared,
  disposal: Dom.AbortSignal,
  read: (response: Dom.Response) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    // Not `AbortSignal.any`: the link must end with the exchange, or a later abort would spoil a delivered Response.
    const controller = new AbortController();
    const fail = (error: unknown): void => {
      reject(error);
      controller.abort(error);
    };
    // Not left to `fetch` to reject: browsers lose the reason in mid-body, and polyfills always do.
    const unlink = whenAborted(signal, () => fail(abortReason(signal)));
    whenAborted(disposal, () => {
      unlink();
      controller.abort();
    });
    send(controller.signal).then(read).finally(unlink).then(resolve, fail);
  });
}

import { abortReason, whenAborted } from '../../kernel/abort.js';
import type { Producer } from '../../kernel/sink.js';
import { create } from '../../sources/create.js';
import type * as Dom from '../dom/types.js';
import type { Prepared } from './request.js';

/** Takes a reply, and gives the last element. It may `emit` others before that. */
export type Reader<T> = (response: Dom.Response, emit: (element: T) => void) => Promise<T>;

/** Sends a request and has `read` take the reply. Disposal, or an abort of the caller's signal, stops both. */
export function exchange<T>({ signal, send }: Prepared, read: Reader<T>): Producer<T> {
  return create(({ onNext, onSuccess, onError }) => {
    // Not `AbortSignal.any`: the link must end with the exchange, or a later abort would spoil a delivered Response.
    const controller = new AbortController();
    let unlink: () => void;
    let isRead = false;
    new Promise<T>((resolve, reject) => {
      // Not left to `fetch` to reject: browsers lose the reason in mid-body, and polyfills always do.
      unlink = whenAborted(signal, () => {
        reject(abortReason(signal));
        controller.abort(abortReason(signal));
      });
      send(controller.signal)
        .then((response) => read(response, onNext))
        .finally(unlink)
        .then(resolve, reject);
    }).then((last) => {
      isRead = true;
      onSuccess(last);
    }, onError);
    return () => {
      unlink();
      if (!isRead) controller.abort();
    };
  });
}

import { abortReason, whenAborted } from '../kernel/abort.js';
import type { Producer } from '../kernel/sink.js';
import { Subscriber } from '../kernel/subscriber.js';
import { noop } from '../kernel/values.js';

/** Subscribes, and settles with the first event. A completion gives `undefined`; an abort rejects with its reason. */
export function toPromise<T>(source: Producer<T>, signal: AbortSignal | undefined): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    let stopListening = noop;
    const subscriber = new Subscriber<T>(resolve, {
      onError: reject,
      onCompleted: () => resolve(undefined),
      onDisposed: () => stopListening(),
    });
    stopListening = whenAborted(signal, () => {
      reject(abortReason(signal));
      subscriber.dispose();
    });
    subscriber.start(source);
  });
}

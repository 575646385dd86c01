import { Observable, RxError } from 'elver';
import { expect, onTestFinished } from 'vitest';

export const boom = new Error('boom');
export const bang = new Error('bang');

/** How `listen` writes down a completion. */
export const END = '|';

/** How `listen` writes down an error. */
export const failed = (error) => ({ failed: error });

/** A callback that throws `error`. */
export const throwing = (error) => () => {
  throw error;
};

/** Matches an `RxError` with this code and, if given, this message. */
export function rxError(code, message = expect.any(String)) {
  return expect.objectContaining({ name: RxError.name, code, message });
}

/**
 * Subscribes until the test is over, and gives the list of what is heard: elements, `END` and `failed(error)`.
 * `react` runs after each element has been written down.
 */
export function listen(source, react?) {
  const heard = [];
  const subscription = source.asObservable().subscribe({
    onNext(element) {
      heard.push(element);
      react?.(element);
    },
    onError: (error) => heard.push(failed(error)),
    onCompleted: () => heard.push(END),
  });
  onTestFinished(() => subscription.dispose());
  return Object.defineProperty(heard, 'dispose', { value: () => subscription.dispose() });
}

/**
 * A source that the test drives by hand, for its newest subscriber. Unlike a subject, it sends at once even during a
 * delivery. It counts its subscriptions, and writes their starts and ends to `log`.
 */
export function manual(name = 'source', log = []) {
  let observer;
  const source = Observable.create((newest) => {
    observer = newest;
    source.started++;
    source.live++;
    log.push(`${name} subscribed`);
    return () => {
      source.live--;
      log.push(`${name} released`);
      source.onRelease?.();
    };
  });
  return Object.assign(source, {
    started: 0,
    live: 0,
    send(...elements) {
      for (const element of elements) observer.onNext(element);
    },
    fail: (error) => observer.onError(error),
    end: () => observer.onCompleted(),
  });
}

/** The `[subscribe, unsubscribe]` times of a hot or cold source. */
export const spans = (source) => source.subscriptions.map(({ subscribe, unsubscribe }) => [subscribe, unsubscribe]);

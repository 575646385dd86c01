import { Observable } from 'elver';
import { TestScheduler } from 'elver/testing';

/** The kit that gives the catalogue's operators their usual arguments. `onCall` runs before each of their callbacks. */
export function usualKit(onCall = () => {}) {
  const fn =
    (callback) =>
    (...args) => {
      onCall();
      return callback(...args);
    };
  return {
    fn,
    test: (usual) => fn(() => usual),
    count: (usual) => usual,
    ms: (usual) => usual,
    other: (usual) => usual,
    inner: Observable.just,
    resource: () => () => {},
    combine: (Class, name, sources, selector) => Class[name](sources, selector),
    scheduler: new TestScheduler({ simulateProcessingDelay: false }),
  };
}

/** Subscribes, and keeps what is heard. `ending` is `'completed'`, `{error}`, or `undefined` while there is none. */
export function listen(source, onNext = () => {}) {
  const heard = { elements: [], ending: undefined };
  heard.subscription = source.subscribe({
    onNext(element) {
      heard.elements.push(element);
      onNext(element);
    },
    onError(error) {
      heard.ending = { error };
    },
    onCompleted() {
      heard.ending = 'completed';
    },
  });
  return heard;
}

/** A hot source that, unlike a subject, delivers an event at once even during another. */
export function wire() {
  const emitters = new Set();
  const toAll = (method) => (argument) => {
    for (const emitter of [...emitters]) emitter[method](argument);
  };
  return Object.assign(
    Observable.create((emitter) => {
      emitters.add(emitter);
      return () => emitters.delete(emitter);
    }),
    { onNext: toAll('onNext'), onError: toAll('onError'), onCompleted: toAll('onCompleted'), emitters },
  );
}

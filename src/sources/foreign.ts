import type { Teardown } from '../kernel/disposable.js';
import type { Receiver } from '../kernel/events.js';
import type { Producer } from '../kernel/sink.js';
import { hasMethod } from '../kernel/values.js';
import { create, type OptionalTeardown } from './create.js';
import { isPullable } from './pull.js';

/** Another library's Observable: RxJS's, the platform's, or any that takes `{next, error, complete}`. */
export interface Subscribable<T> {
  /** Subscribes `observer`. Either the result has `unsubscribe`, or a `{signal}` passed after it is heeded. */
  subscribe(observer: Receiver<T>): unknown;
}

interface Foreign {
  subscribe(observer: unknown, options?: { signal: AbortSignal }): OptionalTeardown;
  lift?(operator: (this: { unsubscribe(): void }, source: Foreign) => OptionalTeardown): Foreign;
}

/** The keys under which libraries look for an Observable. Which one RxJS uses depends on the polyfills before it. */
function interopKeys(): PropertyKey[] {
  const { observable } = Symbol as { observable?: symbol };
  return [observable ?? '@@observable', '@@observable', Symbol.for('https://github.com/benlesh/symbol-observable')];
}

/** The producer for `input`, if it is another library's Observable. */
export function fromForeign(input: unknown): Producer<unknown> | undefined {
  const key = interopKeys().find((each) => hasMethod(input, each));
  if (key === undefined && (isPullable(input) || !hasMethod(input, 'subscribe'))) return undefined;
  return create((emitter): Teardown | undefined => {
    const source = (key === undefined ? input : (input as Record<PropertyKey, () => unknown>)[key]()) as Foreign;
    const observer = { next: emitter.onNext, error: emitter.onError, complete: emitter.onCompleted };
    if (!source.lift) return source.subscribe(observer, { signal: emitter.signal }) ?? undefined;
    // RxJS returns a subscription only after a synchronous source is done. `lift` shows it in time to stop one.
    let subscriber: { unsubscribe(): void } | undefined;
    const stoppable = source.lift(function (lifted) {
      subscriber = this;
      return lifted.subscribe(this);
    });
    observer.next = (element) => {
      emitter.onNext(element);
      if (emitter.isDisposed) subscriber?.unsubscribe();
    };
    return stoppable.subscribe(observer) ?? undefined;
  });
}

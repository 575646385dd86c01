import { checkOptions, checkTime, misuse } from '../kernel/arguments.js';
import { RxError } from '../kernel/rx-error.js';
import { Observable } from '../traits/index.js';
import { Source } from '../traits/source.js';
import { afterRealTime } from './real-timers.js';

/** Below the five seconds that Vitest and Jest give a test, so that the clearer error comes first. */
const DEFAULT_TIMEOUT = 3000;

/** Everything that a sequence said. */
export type Materialized<T> =
  | { readonly kind: 'completed'; readonly elements: T[] }
  | { readonly kind: 'failed'; readonly elements: T[]; readonly error: unknown };

/** Ways to await a sequence. Each subscribes anew, and rejects if the sequence fails or the time runs out. */
export interface Blocking<T> {
  /** All the elements. */
  toArray(): Promise<T[]>;
  /** The first element, without waiting for more; `undefined` if there is none. */
  first(): Promise<T | undefined>;
  /** The last element; `undefined` if there is none. */
  last(): Promise<T | undefined>;
  /** The only element, or the only one that satisfies `predicate`. Rejects with `noElements` or `moreThanOneElement`. */
  single(predicate?: (element: T) => unknown): Promise<T>;
  /** The elements and how they ended. It never rejects: an error, or the timeout, gives `'failed'`. */
  materialize(): Promise<Materialized<T>>;
}

/**
 * Awaits `source` in a test. If the answer has not come within `timeout`, 3000 ms by default, the subscription is
 * disposed and the promise rejects with the RxError `timeout`. That is real time, even inside `run` or under
 * fake timers.
 *
 * @example
 * ```ts
 * await blocking(Observable.of(1, 2, 3)).last(); // 3
 * ```
 */
export function blocking<T>(source: Source<T>, options: { timeout?: number } = {}): Blocking<T> {
  if (!(source instanceof Source)) throw misuse('blocking', 'source', 'an Elver sequence', source);
  const { timeout = DEFAULT_TIMEOUT } = checkOptions('blocking', options);
  checkTime('blocking', 'timeout', timeout);
  const deadline = Observable.create<never>((observer) =>
    afterRealTime(timeout, () =>
      observer.onError(new RxError('timeout', `blocking: the sequence had not finished after ${timeout} ms`)),
    ),
  );
  const limited = source.asObservable().takeUntil(deadline);
  return {
    toArray: () => limited.toArray().value(),
    first: () => limited.first().value(),
    last: () => limited.takeLast(1).first().value(),
    single: (predicate) => limited.single(predicate).asSingle().value(),
    materialize: () =>
      new Promise((resolve) => {
        const elements: T[] = [];
        limited.subscribe({
          onNext: (element) => elements.push(element),
          onError: (error) => resolve({ kind: 'failed', elements, error }),
          onCompleted: () => resolve({ kind: 'completed', elements }),
        });
      }),
  };
}

import { SubscriptionIterator, type ValuesOptions } from '../../bridges/async-iterator.js';
import { toReadableStream } from '../../bridges/readable-stream.js';
import { checkFunction, misuse } from '../../kernel/arguments.js';
import type { ReadableStream } from '../../kernel/platform.js';
import type { Producer } from '../../kernel/sink.js';
import { ASYNC_ITERATOR } from '../../kernel/values.js';
import { catchError } from '../../operators/concat.js';
import { ignoreElements } from '../../operators/filter.js';
import { observeOn } from '../../operators/observe-on.js';
import { nonEmpty, onlyElement } from '../../operators/pick.js';
import { just } from '../../sources/immediate.js';
import type { Completable, Driver, Infallible, Maybe, Observable, Signal, Single } from '../index.js';
import { toOperand } from '../inputs.js';
import { type InfallibleKind, isInfallible, type Kind } from '../kinds.js';
import type { Sequence } from '../sequence.js';
import type { Of, Trait } from '../trait.js';
import { Looking } from './looking.js';

/** What takes the place of an error when a sequence becomes one that cannot fail. */
export type Fallback<T> =
  | { /** One last element. */ readonly onErrorJustReturn: T }
  | { /** A sequence to go on with. */ readonly onErrorFallbackTo: Sequence<T, InfallibleKind> }
  | {
      /** Chooses a sequence to go on with. */ readonly onErrorRecover: (error: unknown) => Sequence<T, InfallibleKind>;
    };

/**
 * The methods that give a sequence another trait, or another form altogether.
 *
 * @droppable
 */
export abstract class Converting<T, K extends Kind> extends Looking<T, K> {
  /**
   * The same sequence as a plain Observable, without its trait or, for a subject, its observer side.
   *
   * @example
   * ```ts
   * const reply = Single.just('ok').delay(200);
   * reply.asObservable();
   * // → 'ok'
   * ```
   */
  asObservable(): Observable<T> {
    return this.trait.all.observable.wrap(this.sealed);
  }

  /**
   * Gives the only element on completion. Fails with `noElements` or `moreThanOneElement` if there is not just one.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2);
   * numbers.asSingle();
   * // → error: moreThanOneElement
   * ```
   */
  asSingle(): Single<T> {
    return this.trait.all.single.wrap(nonEmpty(onlyElement(this.sealed, 'asSingle'), 'asSingle'));
  }

  /**
   * Gives the only element, if there is one, on completion. Fails with `moreThanOneElement` at a second.
   *
   * @example
   * ```ts
   * const reply = Observable.timer(200).map(() => 'ok');
   * reply.asMaybe();
   * // → 'ok'
   * ```
   */
  asMaybe(): Maybe<T> {
    return this.trait.all.maybe.wrap(onlyElement(this.sealed, 'asMaybe'));
  }

  /**
   * Drops any elements, and gives only the ending.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * numbers.asCompletable();
   * // → nothing
   * ```
   */
  asCompletable(): Completable {
    return this.trait.all.completable.wrap(ignoreElements(this.sealed));
  }

  /**
   * Makes a sequence that cannot fail. One that may needs a `fallback`.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
   * numbers.asInfallible({ onErrorJustReturn: -1 });
   * // → 0, 1, -1
   * ```
   */
  asInfallible(this: Sequence<T, InfallibleKind>): Infallible<T>;
  asInfallible(fallback: Fallback<T>): Infallible<T>;
  asInfallible<U>(fallback: Fallback<U>): Infallible<T | U>;
  asInfallible(fallback?: Fallback<T>): Infallible<T> {
    return withoutErrors('asInfallible', this, this.trait.all.infallible, fallback);
  }

  /**
   * Makes a Driver, which is shared and replays its latest element. A sequence that may fail needs a `fallback`.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
   * numbers.asDriver({ onErrorJustReturn: -1 });
   * // → 0, 1, -1
   * ```
   */
  asDriver(this: Sequence<T, InfallibleKind>): Driver<T>;
  asDriver(fallback: Fallback<T>): Driver<T>;
  asDriver<U>(fallback: Fallback<U>): Driver<T | U>;
  asDriver(fallback?: Fallback<T>): Driver<T> {
    return withoutErrors('asDriver', this, this.trait.all.driver, fallback);
  }

  /**
   * Makes a Signal, which is shared and replays nothing. A sequence that may fail needs a `fallback`.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
   * numbers.asSignal({ onErrorFallbackTo: Signal.empty() });
   * // → 0, 1
   * ```
   */
  asSignal(this: Sequence<T, InfallibleKind>): Signal<T>;
  asSignal(fallback: Fallback<T>): Signal<T>;
  asSignal<U>(fallback: Fallback<U>): Signal<T | U>;
  asSignal(fallback?: Fallback<T>): Signal<T> {
    return withoutErrors('asSignal', this, this.trait.all.signal, fallback);
  }

  /**
   * Iterates over the elements. It subscribes at the first pull, and disposes as soon as the loop is left.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2);
   * for await (const n of numbers.values()) console.log(n);
   * // → 0
   * // → 1
   * ```
   */
  values(options?: ValuesOptions): AsyncIterableIterator<T> {
    return new SubscriptionIterator(this.sealed, options);
  }

  /** Lets `for await` take the sequence itself, as it would take `values()`. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;
  [ASYNC_ITERATOR](): AsyncIterableIterator<T> {
    return this.values();
  }

  /**
   * A stream of the elements. It subscribes at the first read, and disposes when cancelled. `options` are as for
   * `values`.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * const reader = numbers.toReadableStream().getReader();
   * console.log((await reader.read()).value);
   * await reader.cancel();
   * // → 0
   * ```
   */
  toReadableStream(options?: ValuesOptions): ReadableStream<T> {
    return toReadableStream(new SubscriptionIterator(this.sealed, options, 'toReadableStream'));
  }
}

function withoutErrors<T, K extends InfallibleKind>(
  operator: string,
  source: Sequence<T>,
  trait: Trait<K>,
  fallback: Fallback<T> | undefined,
): Of<K, T> {
  if (fallback !== undefined || !isInfallible(source.trait.kind)) {
    return trait.wrap(catchError(onScheduler(source.sealed, trait), toRecovery(operator, fallback)));
  }
  const isAlready = source.trait === trait && trait.kind !== 'infallible';
  return isAlready ? (source as Of<K, T>) : trait.wrap(onScheduler(source.producer, trait));
}

function onScheduler<T>(producer: Producer<T>, { scheduler }: Trait): Producer<T> {
  return scheduler ? observeOn(producer, scheduler) : producer;
}

function toRecovery<T>(operator: string, fallback: Fallback<T> | undefined): (error: unknown) => Producer<T> {
  if (typeof fallback === 'object' && fallback) {
    if ('onErrorJustReturn' in fallback) return () => just(fallback.onErrorJustReturn);
    if ('onErrorFallbackTo' in fallback) {
      const { producer } = toOperand(operator, 'onErrorFallbackTo', fallback.onErrorFallbackTo);
      return () => producer;
    }
    if ('onErrorRecover' in fallback) {
      checkFunction(operator, 'onErrorRecover', fallback.onErrorRecover);
      return (error) => toOperand(operator, "onErrorRecover's result", fallback.onErrorRecover(error)).producer;
    }
  }
  throw misuse(operator, 'fallback', '{onErrorJustReturn}, {onErrorFallbackTo} or {onErrorRecover}', fallback);
}

import { toPromise } from '../bridges/promise.js';
import type { Result } from '../kernel/events.js';
import { catchError } from '../operators/concat.js';
import { map } from '../operators/map.js';
import { flatMap } from '../operators/merge.js';
import { just } from '../sources/immediate.js';
import type { Completable } from './completable.js';
import type { Infallible } from './infallible.js';
import { type ElementOf, flatten } from './inputs.js';
import type { Maybe } from './maybe.js';
import type { Source } from './source.js';
import type { TraitBase } from './statics/by-trait.js';
import type { Admissible } from './statics/creating.js';
import { baseOf } from './stream.js';
import { type SubscribeOptions, signalOf } from './subscription.js';
import { TRAITS } from './trait.js';

const Base: TraitBase<'single'> = baseOf();

/** Exactly one element, or an error: a promise that is lazy, can be cancelled and can run again. */
export class Single<out T> extends Base<T> {
  /**
   * Subscribes, and gives the outcome as a promise. An abort disposes, and rejects with the signal's reason.
   *
   * @example
   * ```ts
   * const reply = Single.just('ok').delay(200);
   * console.log(await reply.value());
   * // → ok
   * ```
   */
  value(options?: SubscribeOptions): Promise<T> {
    return toPromise(this.sealed, signalOf('value', options)) as Promise<T>;
  }

  /**
   * Gives the outcome, success or failure, as the one element of a sequence that cannot fail.
   *
   * @example
   * ```ts
   * const reply = Single.error(new Error('offline')).delaySubscription(200);
   * reply.asResult().map((result) => result.kind);
   * // → 'failure'
   * ```
   */
  asResult(): Infallible<Result<T>> {
    const success = map(this.sealed, (value): Result<T> => ({ kind: 'success', value }));
    return TRAITS.infallible.wrap(catchError(success, (error) => just({ kind: 'failure', error })));
  }

  /**
   * Goes on with the Maybe that `selector` returns for the element.
   *
   * @example
   * ```ts
   * const key = Single.just('b').delay(200);
   * key.flatMapMaybe((name) => Maybe.fromOptional(new Map([['a', 1]]).get(name)));
   * // → nothing
   * ```
   */
  flatMapMaybe<S extends Admissible<'maybe'>>(selector: (element: T) => S): Maybe<ElementOf<S>> {
    return TRAITS.maybe.wrap((flatten('flatMapMaybe', this, selector, flatMap) as Source<ElementOf<S>>).sealed);
  }

  /**
   * Goes on with the Completable that `selector` returns for the element.
   *
   * @example
   * ```ts
   * const draft = Single.just('text').delay(200);
   * draft.flatMapCompletable(() => Completable.empty().delay(200));
   * // → nothing
   * ```
   */
  flatMapCompletable(selector: (element: T) => Completable): Completable {
    return flatten('flatMapCompletable', this, selector, flatMap).asCompletable();
  }
}

import { toPromise } from '../bridges/promise.js';
import { checkFunction } from '../kernel/arguments.js';
import type { Result } from '../kernel/events.js';
import { andThen, catchError } from '../operators/concat.js';
import { ignoreElements } from '../operators/filter.js';
import { map } from '../operators/map.js';
import { flatMap } from '../operators/merge.js';
import { just } from '../sources/immediate.js';
import {
  type Admissible,
  type Admitted,
  type ElementOf,
  type Expecting,
  flatten,
  joinWith,
  type KindOf,
  type Like,
  type SourceLike,
  type Stated,
  toOperand,
} from './inputs.js';
import { type Sequenced, sequenced } from './kinds.js';
import type { Sequence } from './sequence.js';
import { Source } from './source.js';
import { type SubscribeOptions, signalOf } from './subscription.js';
import type { Of } from './trait.js';

// The classes of the traits that give at most one element.

/**
 * The methods that only a Single has.
 *
 * @droppable
 */
export class Single<out T> extends Source<T, 'single'> {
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
  asResult(): Of<'infallible', Result<T>> {
    const success = map(this.sealed, (value): Result<T> => ({ kind: 'success', value }));
    return this.trait.all.infallible.wrap(catchError(success, (error) => just({ kind: 'failure', error })));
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
  flatMapMaybe<Wanted = never, S extends Admissible<'maybe'> = Admitted<'maybe', Wanted>, Unset = never>(
    selector: (element: T) => Like<'maybe', Wanted, S>,
  ): Of<'maybe', ElementOf<S>> | Expecting<Wanted, Unset> {
    return this.trait.all.maybe.wrap(
      (flatten('flatMapMaybe', this, selector, flatMap) as Sequence<ElementOf<S>>).sealed,
    );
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
  flatMapCompletable(selector: (element: T) => Of<'completable', never>): Of<'completable', never> {
    // Only an inner of another trait is silenced: a stage after every round would make a recursion grow.
    const silently = (element: T): Sequence<never> => {
      const inner = toOperand('flatMapCompletable', "the selector's result", selector(element));
      return completable.wrap(inner.trait.kind === 'completable' ? inner.sealed : ignoreElements(inner.sealed));
    };
    const { completable } = this.trait.all;
    checkFunction('flatMapCompletable', 'selector', selector);
    return completable.wrap((flatten('flatMapCompletable', this, silently, flatMap) as Sequence<never>).sealed);
  }
}

/**
 * The methods that only a Maybe has.
 *
 * @droppable
 */
export class Maybe<out T> extends Source<T, 'maybe'> {
  /**
   * Subscribes, and gives the element, or `undefined`, as a promise. An abort disposes, and rejects with its reason.
   *
   * @example
   * ```ts
   * const cached = Maybe.empty<string>().delay(200);
   * console.log((await cached.value()) ?? 'miss');
   * // → miss
   * ```
   */
  value(options?: SubscribeOptions): Promise<T | undefined> {
    return toPromise(this.sealed, signalOf('value', options));
  }
}

/**
 * The methods that only a Completable has.
 *
 * @droppable
 */
export class Completable extends Source<never, 'completable'> {
  /**
   * Subscribes, and gives the outcome as a promise. An abort disposes, and rejects with the signal's reason.
   *
   * @example
   * ```ts
   * const saved = Single.timer(200).asCompletable();
   * await saved.value();
   * console.log('saved');
   * // → saved
   * ```
   */
  value(options?: SubscribeOptions): Promise<void> {
    return toPromise(this.sealed, signalOf('value', options));
  }

  /**
   * Goes on with `next` on completion. A Single, Maybe or Completable keeps its trait; the rest give an Observable.
   *
   * @example
   * ```ts
   * const saved = Single.timer(200).asCompletable();
   * const reply = Single.just('ok').delay(100);
   * saved.andThen(reply);
   * // → 'ok'
   * ```
   */
  andThen<Wanted = never, S extends SourceLike = Stated<'observable', Wanted>, Unset = never>(
    next: Like<'observable', Wanted, S>,
  ): Of<Sequenced<'completable', KindOf<S>>, ElementOf<S>> | Expecting<Wanted, Unset> {
    return joinWith('andThen', this, next, sequenced, andThen<ElementOf<S>>);
  }
}

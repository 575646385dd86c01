import { toPromise } from '../bridges/promise.js';
import { andThen } from '../operators/concat.js';
import { type ElementOf, joinWith, type KindOf, type SourceLike } from './inputs.js';
import { type Sequenced, sequenced } from './kinds.js';
import type { TraitBase } from './statics/by-trait.js';
import type { Joining } from './statics/joining.js';
import { baseOf } from './stream.js';
import { type SubscribeOptions, signalOf } from './subscription.js';
import type { Of } from './trait.js';

const Base: TraitBase<'completable'> = baseOf();

/** Work with no result: it completes, or fails. */
export class Completable extends Base<never> {
  /**
   * Runs all of `sources` at once, and completes when they all have. The same as `merge`.
   *
   * @example
   * ```ts
   * const saved = Single.timer(200).asCompletable();
   * const synced = Single.timer(400).asCompletable();
   * Completable.zip(saved, synced);
   * // → nothing
   * ```
   */
  static readonly zip: Joining<'completable'>['merge'] = (...sources: unknown[]) =>
    Completable.merge(...(sources as never[]));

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
  andThen<S extends SourceLike>(next: S): Of<Sequenced<'completable', KindOf<S>>, ElementOf<S>> {
    return joinWith('andThen', this, next, sequenced, andThen<ElementOf<S>>);
  }
}

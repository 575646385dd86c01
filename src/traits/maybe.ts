import { toPromise } from '../bridges/promise.js';
import type { TraitBase } from './statics/by-trait.js';
import { baseOf } from './stream.js';
import { type SubscribeOptions, signalOf } from './subscription.js';

const Base: TraitBase<'maybe'> = baseOf();

/** At most one element, or an error. */
export class Maybe<out T> extends Base<T> {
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

import type { Disposable } from '../kernel/disposable.js';
import type { SharedTarget } from './handlers.js';
import type { TraitBase } from './statics/by-trait.js';
import { baseOf } from './stream.js';
import { bind } from './subscription.js';

const Base: TraitBase<'signal'> = baseOf();

/**
 * Events for an interface. It never fails, runs once for all its subscribers, and replays nothing. It delivers
 * synchronously, and never re-entrantly.
 */
export class Signal<out T> extends Base<T> {
  /**
   * Feeds the elements to `targets`: whatever `bindTo` takes, or handlers.
   *
   * @example
   * ```ts
   * const taps = Signal.interval(100).take(2);
   * taps.emit(() => console.log('tap'));
   * // → tap
   * // → tap
   * ```
   */
  emit(...targets: SharedTarget<T>[]): Disposable {
    return bind('emit', this, targets);
  }
}

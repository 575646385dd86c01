import type { Disposable } from '../kernel/disposable.js';
import type { SharedTarget } from './handlers.js';
import type { TraitBase } from './statics/by-trait.js';
import { baseOf } from './stream.js';
import { bind } from './subscription.js';

const Base: TraitBase<'driver'> = baseOf();

/**
 * State for an interface. It never fails, runs once for all its subscribers, and replays its latest element to a
 * newcomer. It delivers synchronously, and never re-entrantly.
 */
export class Driver<out T> extends Base<T> {
  /**
   * Feeds the elements to `targets`: whatever `bindTo` takes, or handlers.
   *
   * @example
   * ```ts
   * const count = Driver.interval(100).take(2);
   * count.map((n) => `${n} new`).drive((text) => console.log(text));
   * // → 0 new
   * // → 1 new
   * ```
   */
  drive(...targets: SharedTarget<T>[]): Disposable {
    return bind('drive', this, targets);
  }
}

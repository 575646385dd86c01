import type { Disposable } from '../kernel/disposable.js';
import type { BindTarget, InfallibleHandlers } from './handlers.js';
import type { TraitBase } from './statics/by-trait.js';
import { baseOf } from './stream.js';
import { bind } from './subscription.js';

const Base: TraitBase<'driver'> = baseOf();

/**
 * State for an interface. It never fails, runs once for all its subscribers, and replays its latest element to a
 * newcomer. It delivers synchronously, and never re-entrantly.
 */
export class Driver<out T> extends Base<T> {
  /** Feeds the elements to `targets`: whatever `bindTo` takes, or handlers. */
  drive(...targets: (BindTarget<T> | InfallibleHandlers<T>)[]): Disposable {
    return bind('drive', this, targets);
  }
}

import type { Producer } from '../kernel/sink.js';
import type { TraitBase } from './statics/by-trait.js';
import { baseOf } from './stream.js';
import type { Trait } from './trait.js';

const Base: TraitBase<'observable'> = baseOf();

/**
 * A sequence of any number of elements, which may complete or fail. Nothing runs until it is subscribed.
 *
 * @example
 * ```ts
 * Observable.of(1, 2, 3).map((n) => n * 10);
 * // → 10, 20, 30
 * ```
 */
export class Observable<out T> extends Base<T> {
  /** Sequences come from `create` and the other statics. */
  constructor(producer: Producer<T>, trait: Trait<'observable'>) {
    // Written out because the implicit constructor spreads its arguments, which keeps the engine from inlining it.
    super(producer, trait);
  }
}

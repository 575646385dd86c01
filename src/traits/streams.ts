import type { Disposable } from '../kernel/disposable.js';
import type { Producer } from '../kernel/sink.js';
import type { SharedTarget } from './handlers.js';
import { Source } from './source.js';
import { bind } from './subscription.js';
import type { Trait } from './trait.js';

// The classes of the traits that give any number of elements.

export class Observable<out T> extends Source<T, 'observable'> {
  /** Written out because the implicit constructor spreads its arguments, which keeps the engine from inlining it. */
  constructor(producer: Producer<T>, trait: Trait<'observable'>) {
    super(producer, trait);
  }
}

export class Infallible<out T> extends Source<T, 'infallible'> {}

/**
 * The methods that only a Driver has.
 *
 * @droppable
 */
export class Driver<out T> extends Source<T, 'driver'> {
  /** @internal */
  constructor(producer: Producer<T>, trait: Trait<'driver'>) {
    super(producer, trait);
  }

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

/**
 * The methods that only a Signal has.
 *
 * @droppable
 */
export class Signal<out T> extends Source<T, 'signal'> {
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

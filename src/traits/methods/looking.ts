import { checkOptions } from '../../kernel/arguments.js';
import { debug } from '../../operators/debug.js';
import { type InfallibleTaps, type OneShotTaps, type Taps, tap } from '../../operators/do.js';
import type { Kind } from '../kinds.js';
import type { Of } from '../trait.js';
import { Sharing } from './sharing.js';

type TapsOf<K extends Kind, T> = {
  observable: Taps<T>;
  single: OneShotTaps<T>;
  maybe: OneShotTaps<T>;
  completable: Taps<T>;
  infallible: InfallibleTaps<T>;
  driver: InfallibleTaps<T>;
  signal: InfallibleTaps<T>;
}[K];

/**
 * The methods that watch a sequence without changing it.
 *
 * @droppable
 */
export abstract class Looking<T, K extends Kind> extends Sharing<T, K> {
  /**
   * Runs side effects around the events of each subscription, and at its start and end.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2);
   * numbers.do({ onNext: (n) => console.log(`saw ${n}`) }).map((n) => n * 10);
   * // → saw 0
   * // → saw 1
   * // → 0, 10
   * ```
   */
  do(handlers: TapsOf<K, T>): Of<K, T> {
    return this.trait.settle(tap(this.producer, handlers));
  }

  /**
   * Logs each subscription, event and disposal under `label`. `trimOutput` shortens long elements to 40 characters.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2);
   * numbers.debug('numbers'); // Each line begins with the time, which is left out here.
   * // → numbers -> subscribed
   * // → numbers -> Event next(0)
   * // → numbers -> Event next(1)
   * // → numbers -> Event completed
   * // → numbers -> isDisposed
   * // → 0, 1
   * ```
   */
  debug(label = 'debug', options: { trimOutput?: boolean | undefined } = {}): Of<K, T> {
    return this.trait.wrap(debug(this.producer, label, checkOptions('debug', options).trimOutput ?? false));
  }
}

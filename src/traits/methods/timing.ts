import { checkOptions } from '../../kernel/arguments.js';
import { debounce } from '../../operators/debounce.js';
import { delay } from '../../operators/delay.js';
import { observeOn } from '../../operators/observe-on.js';
import { delaySubscription, subscribeOn } from '../../operators/subscribe-on.js';
import { throttle } from '../../operators/throttle.js';
import { timeout } from '../../operators/timeout.js';
import type { Scheduler } from '../../schedulers/scheduler.js';
import {
  type ElementOf,
  type Expecting,
  joinWith,
  type KindOf,
  type Like,
  type SourceBeside,
  type SourceLike,
  type Stated,
} from '../inputs.js';
import { type After, type Either, either, type Kind } from '../kinds.js';
import type { Of } from '../trait.js';
import { Combining } from './combining.js';

/**
 * The methods that move events in time. Times are in milliseconds, on `MainScheduler.instance` by default.
 *
 * @droppable
 */
export abstract class Timing<T, K extends Kind> extends Combining<T, K> {
  /**
   * Emits an element only once `ms` have passed without another. Completion sends the pending element at once.
   *
   * @example
   * ```ts
   * const keys = Observable.interval(100).take(9).filter((n) => n < 3 || n > 6);
   * keys.debounce(200);
   * // → 2, 8
   * ```
   */
  debounce(ms: number, scheduler?: Scheduler): Of<K, T> {
    return this.trait.wrap(debounce(this.producer, ms, scheduler ?? this.trait.scheduler));
  }

  /**
   * Emits at most one element every `ms`: the first at once, and the newest of those that follow when the time is up.
   * With `latest: false`, those that follow are dropped.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(7);
   * numbers.throttle(270);
   * // → 0, 2, 5, 6
   * ```
   */
  throttle(ms: number, options: { latest?: boolean | undefined; scheduler?: Scheduler | undefined } = {}): Of<K, T> {
    const { latest = true, scheduler = this.trait.scheduler } = checkOptions('throttle', options);
    return this.trait.wrap(throttle(this.producer, ms, latest, scheduler));
  }

  /**
   * Holds each element, and the completion, for `ms`. An error goes out at once and drops what is held.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * numbers.delay(150);
   * // → 0, 1, 2
   * ```
   */
  delay(ms: number, scheduler?: Scheduler): Of<K, T> {
    return this.trait.wrap(delay(this.producer, ms, scheduler ?? this.trait.scheduler));
  }

  /**
   * Waits `ms` before subscribing.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * numbers.delaySubscription(250);
   * // → 0, 1, 2
   * ```
   */
  delaySubscription(ms: number, scheduler?: Scheduler): Of<K, T> {
    return this.trait.wrap(delaySubscription(this.producer, ms, scheduler ?? this.trait.scheduler));
  }

  /**
   * Fails with `timeout`, or switches to `other`, if `ms` pass without an event. The wait for the first counts too.
   *
   * @example
   * ```ts
   * const keys = Observable.interval(100).take(9).filter((n) => n < 3 || n > 6);
   * keys.timeout(250);
   * // → 0, 1, 2, error: timeout
   * ```
   */
  timeout<Wanted = never, S extends SourceBeside<T> = Stated<K, Wanted>, Unset = never>(
    ms: number,
    options: { other: Like<K, Wanted, S>; scheduler?: Scheduler | undefined },
  ): Of<Either<K, KindOf<S>>, T | ElementOf<S>> | Expecting<Wanted, Unset>;
  timeout<S extends SourceLike = never>(
    ms: number,
    options?: { other?: S | undefined; scheduler?: Scheduler | undefined },
  ): Of<Either<After<K, 'fallible'>, KindOf<S>>, T | ElementOf<S>>;
  timeout(ms: number, options: { other?: SourceLike | undefined; scheduler?: Scheduler | undefined } = {}): unknown {
    const { other, scheduler = this.trait.scheduler } = checkOptions('timeout', options);
    if (other === undefined) return this.trait.after('fallible').settle(timeout(this.sealed, ms, undefined, scheduler));
    return joinWith('timeout', this, other, either, (source, fallback) =>
      timeout<unknown>(source, ms, fallback, scheduler),
    );
  }

  /**
   * Delivers each event, in order, in an action of `scheduler`.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * numbers.observeOn(MainScheduler.instance);
   * // → 0, 1, 2
   * ```
   */
  observeOn(scheduler?: Scheduler): Of<K, T> {
    return this.trait.wrap(observeOn(this.producer, scheduler ?? this.trait.scheduler));
  }

  /**
   * Subscribes, and later unsubscribes, in actions of `scheduler`.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * numbers.subscribeOn(MainScheduler.instance);
   * // → 0, 1, 2
   * ```
   */
  subscribeOn(scheduler?: Scheduler): Of<K, T> {
    return this.trait.wrap(subscribeOn(this.producer, scheduler ?? this.trait.scheduler));
  }
}

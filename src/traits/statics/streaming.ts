import type { Scheduler } from '../../schedulers/scheduler.js';
import { fromIterable, generate, range, repeatElement } from '../../sources/sequences.js';
import { timer } from '../../sources/timer.js';
import type { Kind } from '../kinds.js';
import type { Of, Trait } from '../trait.js';

/** The statics of a trait that may have many elements. */
export interface Streaming<K extends Kind> {
  /**
   * Emits `elements` and completes.
   *
   * @example
   * ```ts
   * Observable.of('a', 'b', 'c');
   * // → 'a', 'b', 'c'
   * ```
   */
  of<T = never>(...elements: T[]): Of<K, T>;
  of<Elements extends unknown[]>(...elements: Elements): Of<K, Elements[number]>;

  /**
   * Counts up from `start`, `count` numbers in all.
   *
   * @example
   * ```ts
   * Observable.range(5, 3);
   * // → 5, 6, 7
   * ```
   */
  range(start: number, count: number, scheduler?: Scheduler): Of<K, number>;

  /**
   * Emits `element` without end.
   *
   * @example
   * ```ts
   * Observable.repeatElement('a').take(3);
   * // → 'a', 'a', 'a'
   * ```
   */
  repeatElement<T>(element: T, scheduler?: Scheduler): Of<K, T>;

  /**
   * Emits the states of a `for` loop: from `initial`, while `condition` holds, stepping by `iterate`.
   *
   * @example
   * ```ts
   * Observable.generate(1, (n) => n < 10, (n) => n * 2);
   * // → 1, 2, 4, 8
   * ```
   */
  generate<T>(initial: T, condition: (state: T) => boolean, iterate: (state: T) => T, scheduler?: Scheduler): Of<K, T>;

  /**
   * Emits 0, 1, 2 and so on, one every `period` milliseconds. It does not drift, and does not burst after a stall.
   *
   * @example
   * ```ts
   * Observable.interval(100).take(5);
   * // → 0, 1, 2, 3, 4
   * ```
   */
  interval(period: number, scheduler?: Scheduler): Of<K, number>;
}

export function streaming<K extends Kind>(trait: Trait<K>): Streaming<K> {
  /** @droppable */
  return {
    of: <T>(...elements: T[]) => trait.wrap(fromIterable(elements, trait.scheduler)),
    range: (start, count, scheduler) => trait.wrap(range(start, count, scheduler ?? trait.scheduler)),
    repeatElement: (element, scheduler) => trait.wrap(repeatElement(element, scheduler ?? trait.scheduler)),
    generate: (initial, condition, iterate, scheduler) =>
      trait.wrap(generate(initial, condition, iterate, scheduler ?? trait.scheduler)),
    interval: (period, scheduler) => trait.wrap(timer(period, period, scheduler ?? trait.scheduler, 'interval')),
  };
}

import { checkOptions, misuse } from '../../kernel/arguments.js';
import type { Producer } from '../../kernel/sink.js';
import { subscribeOn } from '../../operators/subscribe-on.js';
import type { Scheduler } from '../../schedulers/scheduler.js';
import { empty, failure, just } from '../../sources/immediate.js';
import { fromIterable } from '../../sources/sequences.js';
import { timer } from '../../sources/timer.js';
import { isOneShot, type Kind, type OneShotKind } from '../kinds.js';
import type { Of, Trait } from '../trait.js';

// The statics that give one outcome. A trait has those for the outcomes that its promise allows.

/** No arguments, where that can stand for a `T`. An overload would keep `flatMap(Observable.just)` from inferring. */
type Nothing<T> = undefined extends T ? [] : never;

/** The statics of a trait that may have an element. */
export interface Emitting<K extends Kind> {
  /**
   * Emits `element` and completes: inside the subscribe call, unless given a scheduler. `just()` is for `void`.
   *
   * @example
   * ```ts
   * Observable.just('a');
   * // → 'a'
   * ```
   */
  just<T = void>(...args: [element: T, scheduler?: Scheduler] | Nothing<T>): Of<K, T>;

  /**
   * Emits 0 after `due` milliseconds. Then it completes or, given a `period`, goes on like `interval`.
   *
   * @example
   * ```ts
   * Observable.timer(300, { period: 100 }).take(3);
   * // → 0, 1, 2
   * ```
   */
  timer(
    due: number,
    options?: { period?: (K extends OneShotKind ? never : number) | undefined; scheduler?: Scheduler | undefined },
  ): Of<K, number>;
}

export function emitting<K extends Kind>(trait: Trait<K>): Emitting<K> {
  /** @droppable */
  return {
    just: <T>(element?: unknown, scheduler?: unknown) => trait.wrap(only(element as T, trait, scheduler as Scheduler)),
    timer(due, options = {}) {
      const { period, scheduler = trait.scheduler } = checkOptions('timer', options);
      if (period !== undefined && isOneShot(trait.kind))
        throw misuse('timer', 'period', 'left out on this trait', period);
      return trait.wrap(timer(due, period, scheduler));
    },
  };
}

/** The statics of a trait that may complete without an element. */
export interface Completing<K extends Kind> {
  /**
   * Completes at once.
   *
   * @example
   * ```ts
   * Observable.empty();
   * // → nothing
   * ```
   */
  empty<T = never>(): Of<K, T>;
}

export function completing<K extends Kind>(trait: Trait<K>): Completing<K> {
  /** @droppable */
  return { empty: <T>() => trait.wrap<T>(startingOn(trait, empty)) };
}

/** The statics of a trait that may have an element or none. */
export interface Unwrapping<K extends Kind> {
  /**
   * Emits `element` unless it is `null` or `undefined`, and completes.
   *
   * @example
   * ```ts
   * Observable.fromOptional(['a', 'b'].at(5));
   * // → nothing
   * ```
   */
  fromOptional<T>(element: T, scheduler?: Scheduler): Of<K, NonNullable<T>>;
}

export function unwrapping<K extends Kind>(trait: Trait<K>): Unwrapping<K> {
  /** @droppable */
  return {
    fromOptional(element, scheduler) {
      if (element !== null && element !== undefined)
        return trait.wrap(only(element, trait, scheduler ?? trait.scheduler));
      return trait.wrap(scheduler ? fromIterable([], scheduler) : startingOn(trait, empty));
    },
  };
}

/** The statics of a trait that may fail. */
export interface Failing<K extends Kind> {
  /**
   * Fails at once with `error`.
   *
   * @example
   * ```ts
   * Observable.error(new Error('offline'));
   * // → error: offline
   * ```
   */
  error<T = never>(error: unknown): Of<K, T>;
}

export function failing<K extends Kind>(trait: Trait<K>): Failing<K> {
  /** @droppable */
  return { error: <T>(error: unknown) => trait.wrap<T>(failure(error)) };
}

function only<T>(element: T, trait: Trait, scheduler: Scheduler | undefined): Producer<T> {
  return scheduler ? fromIterable([element], scheduler) : startingOn(trait, just(element));
}

/** Under `SharingScheduler.mock`, even a Driver's immediate sources start on the mock scheduler. */
function startingOn<T>({ scheduler }: Trait, producer: Producer<T>): Producer<T> {
  return scheduler ? subscribeOn(producer, scheduler) : producer;
}

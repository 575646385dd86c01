import { checkOptions } from '../../kernel/arguments.js';
import { NONE } from '../../kernel/values.js';
import {
  type Comparer,
  distinctUntilChanged,
  distinctUntilChangedAt,
  distinctUntilChangedBy,
} from '../../operators/distinct-until-changed.js';
import { filter, ignoreElements } from '../../operators/filter.js';
import { elementAt, first, single } from '../../operators/pick.js';
import { sample } from '../../operators/sample.js';
import { skip, skipFor, skipUntil, skipWhile } from '../../operators/skip.js';
import { type TakeBehavior, take, takeFor, takeLast, takeTo, takeUntil } from '../../operators/take.js';
import type { Scheduler } from '../../schedulers/scheduler.js';
import type { Single } from '../index.js';
import { joinWith, type KindOf, type SourceLike } from '../inputs.js';
import type { CheckedPath } from '../key-path.js';
import { type After, after, type Kind, type Steered, steered } from '../kinds.js';
import type { Sequence } from '../sequence.js';
import type { Of } from '../trait.js';
import { Transforming } from './transforming.js';

/**
 * The methods that drop elements.
 *
 * @droppable
 */
export abstract class Filtering<T, K extends Kind> extends Transforming<T, K> {
  /**
   * Keeps the elements that satisfy `predicate`. A type guard narrows them.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(6);
   * numbers.filter((n) => n % 2 === 0);
   * // → 0, 2, 4
   * ```
   */
  filter<R extends T>(predicate: (element: T) => element is R): Of<After<K, 'filtered'>, R>;
  filter(predicate: (element: T) => unknown): Of<After<K, 'filtered'>, T>;
  filter(predicate: (element: T) => unknown): Of<After<K, 'filtered'>, T> {
    return this.trait.after('filtered').wrap(filter(this.producer, predicate));
  }

  /**
   * Drops each element that equals the last one emitted, by `===` or by `comparer`.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(100).take(5).map((i) => 'aabba'[i]);
   * letters.distinctUntilChanged();
   * // → 'a', 'b', 'a'
   * ```
   */
  distinctUntilChanged(comparer?: Comparer<T>): Of<K, T> {
    return this.trait.wrap(distinctUntilChanged(this.producer, comparer));
  }

  /**
   * Drops each element whose `key` equals that of the last one emitted, by `===` or by `comparer`.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(100).take(5).map((i) => 'aABba'[i]);
   * letters.distinctUntilChangedBy((letter) => letter.toLowerCase());
   * // → 'a', 'B', 'a'
   * ```
   */
  distinctUntilChangedBy<Key>(key: (element: T) => Key, comparer?: Comparer<Key>): Of<K, T> {
    return this.trait.wrap(distinctUntilChangedBy(this.producer, key, comparer));
  }

  /**
   * Drops each element whose value at the dotted `path` is that of the last one emitted. The path is type-checked.
   *
   * @example
   * ```ts
   * const words = Observable.interval(100).take(4).map((i) => ['a', 'b', 'cd', 'ef'][i]);
   * words.distinctUntilChangedAt('length');
   * // → 'a', 'cd'
   * ```
   */
  distinctUntilChangedAt<Element, Path extends string>(
    this: Sequence<Element, K>,
    path: CheckedPath<Element, Path>,
  ): Of<K, Element> {
    return this.trait.wrap(distinctUntilChangedAt(this.producer, path));
  }

  /**
   * Emits only the element at `index`. Fails with `argumentOutOfRange` if the sequence completes before it.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(100).take(4).map((i) => 'abcd'[i]);
   * letters.elementAt(2);
   * // → 'c'
   * ```
   */
  elementAt(index: number): Of<After<K, 'picked'>, T> {
    return this.trait.after('picked').wrap(elementAt(this.sealed, index));
  }

  /**
   * Gives the first element, or `undefined` if there is none.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(100).take(3).map((i) => 'abc'[i]);
   * letters.first();
   * // → 'a'
   * ```
   */
  first(): Single<T | undefined> {
    return this.trait.all.single.wrap(first(this.sealed));
  }

  /**
   * Emits the only element, or the only one that satisfies `predicate`. Fails with `moreThanOneElement` at a second,
   * and with `noElements` if there is none.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(4);
   * numbers.single((n) => n === 2);
   * // → 2
   * ```
   */
  single<R extends T>(predicate: (element: T) => element is R): Of<After<K, 'picked'>, R>;
  single(predicate?: (element: T) => unknown): Of<After<K, 'picked'>, T>;
  single(predicate?: (element: T) => unknown): Of<After<K, 'picked'>, T> {
    return this.trait.after('picked').wrap(single(this.sealed, predicate));
  }

  /**
   * Drops every element, and passes on only the ending.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * numbers.ignoreElements();
   * // → nothing
   * ```
   */
  ignoreElements(): Of<After<K, 'silenced'>, never> {
    return this.trait.after('silenced').wrap(ignoreElements(this.producer));
  }

  /**
   * Emits the first `count` elements and completes. With 0 it never subscribes.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * numbers.take(2);
   * // → 0, 1
   * ```
   */
  take(count: number): Of<After<K, 'filtered'>, T> {
    return this.trait.after('filtered').wrap(take(this.producer, count));
  }

  /**
   * Emits the last `count` elements when the sequence completes.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * numbers.takeLast(2);
   * // → 3, 4
   * ```
   */
  takeLast(count: number): Of<After<K, 'filtered'>, T> {
    return this.trait.after('filtered').wrap(takeLast(this.producer, count));
  }

  /**
   * Emits elements for `ms` after subscribing, then completes.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * numbers.takeFor(250);
   * // → 0, 1
   * ```
   */
  takeFor(ms: number, scheduler?: Scheduler): Of<After<K, 'filtered'>, T> {
    return this.trait.after('filtered').wrap(takeFor(this.producer, ms, scheduler ?? this.trait.scheduler));
  }

  /**
   * Emits elements while they satisfy `predicate`, then completes. `'inclusive'` also emits the first that does not.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * numbers.takeWhile((n) => n < 3);
   * // → 0, 1, 2
   * ```
   */
  takeWhile<R extends T>(predicate: (element: T) => element is R, behavior?: 'exclusive'): Of<After<K, 'filtered'>, R>;
  takeWhile(predicate: (element: T) => unknown, behavior?: TakeBehavior): Of<After<K, 'filtered'>, T>;
  takeWhile(predicate: (element: T) => unknown, behavior?: TakeBehavior): Of<After<K, 'filtered'>, T> {
    return this.trait.after('filtered').wrap(takeTo(this.producer, false, predicate, behavior));
  }

  /**
   * Emits elements until `other` emits one, or until one satisfies `predicate`, then completes. `'inclusive'` also
   * emits the element that satisfies it.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * const stop = Observable.timer(350);
   * numbers.takeUntil(stop);
   * // → 0, 1, 2
   * ```
   */
  takeUntil<S extends SourceLike>(other: S): Of<Steered<K, KindOf<S>>, T>;
  takeUntil(predicate: (element: T) => unknown, behavior?: TakeBehavior): Of<After<K, 'filtered'>, T>;
  takeUntil(stop: SourceLike | ((element: T) => unknown), behavior?: TakeBehavior): unknown {
    if (typeof stop !== 'function') return joinWith('takeUntil', this, stop, steered, takeUntil);
    return this.trait.after('filtered').wrap(takeTo(this.producer, true, stop, behavior));
  }

  /**
   * Drops the first `count` elements.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * numbers.skip(2);
   * // → 2, 3, 4
   * ```
   */
  skip(count: number): Of<After<K, 'filtered'>, T> {
    return this.trait.after('filtered').wrap(skip(this.producer, count));
  }

  /**
   * Drops elements for `ms` after subscribing.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * numbers.skipFor(250);
   * // → 2, 3, 4
   * ```
   */
  skipFor(ms: number, scheduler?: Scheduler): Of<After<K, 'filtered'>, T> {
    return this.trait.after('filtered').wrap(skipFor(this.producer, ms, scheduler ?? this.trait.scheduler));
  }

  /**
   * Drops elements until one does not satisfy `predicate`.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(100).take(5).map((i) => 'aabab'[i]);
   * letters.skipWhile((letter) => letter === 'a');
   * // → 'b', 'a', 'b'
   * ```
   */
  skipWhile(predicate: (element: T) => unknown): Of<After<K, 'filtered'>, T> {
    return this.trait.after('filtered').wrap(skipWhile(this.producer, predicate));
  }

  /**
   * Drops elements until `other` emits one. As in RxSwift, a completion that comes before then is dropped too.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * const start = Observable.timer(250);
   * numbers.skipUntil(start);
   * // → 2, 3, 4
   * ```
   */
  skipUntil<S extends SourceLike>(other: S): Of<Steered<K, KindOf<S>>, T> {
    return joinWith('skipUntil', this, other, steered, skipUntil);
  }

  /**
   * Each time `sampler` emits or completes, emits the latest element if it has not been sent, or else `defaultValue`
   * if there is one. The completion also waits for the sampler.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(100).take(6).map((i) => 'abcdef'[i]);
   * const ticks = Observable.interval(230).take(3);
   * letters.sample(ticks);
   * // → 'b', 'd', 'f'
   * ```
   */
  sample<S extends SourceLike, U = never>(
    sampler: S,
    options: { defaultValue?: T | U } = {},
  ): Of<Steered<After<K, 'extended'>, KindOf<S>>, T | U> {
    const fallback = 'defaultValue' in checkOptions('sample', options) ? (options.defaultValue as T | U) : NONE;
    const rule = (kind: Kind, other: Kind): Kind => steered(after(kind, 'extended'), other);
    return joinWith('sample', this, sampler, rule, (source, ticks) => sample<T | U>(source, ticks, fallback));
  }
}

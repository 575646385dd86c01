import { identity } from '../../kernel/values.js';
import { flatMap, flatMapFirst } from '../../operators/merge.js';
import { flatMapLatest } from '../../operators/switch.js';
import { type Expecting, type Flattened, flatten, type Like, type SourceLike, type Stated } from '../inputs.js';
import type { Kind } from '../kinds.js';
import type { Sequence } from '../sequence.js';
import { Filtering } from './filtering.js';

/**
 * The methods that turn elements into inner sequences and emit what those emit. The result keeps this trait if the
 * inners keep its promise.
 *
 * @droppable
 */
export abstract class Flattening<T, K extends Kind> extends Filtering<T, K> {
  /**
   * Runs the inner sequence of every element at once, and emits their elements as they come.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(150).take(2).map((i) => 'ab'[i]);
   * letters.flatMap((letter) => Observable.interval(100).take(3).map((n) => letter + n));
   * // → 'a0', 'a1', 'b0', 'a2', 'b1', 'b2'
   * ```
   */
  flatMap<Wanted = never, S extends SourceLike = Stated<K, Wanted>, Unset = never>(
    selector: (element: T) => Like<K, Wanted, S>,
  ): Flattened<K, S> | Expecting<Wanted, Unset> {
    return flatten('flatMap', this, selector, flatMap);
  }

  /**
   * Runs only the inner sequence of the latest element: each new one disposes the one before.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(250).take(2).map((i) => 'ab'[i]);
   * letters.flatMapLatest((letter) => Observable.interval(100).take(3).map((n) => letter + n));
   * // → 'a0', 'a1', 'b0', 'b1', 'b2'
   * ```
   */
  flatMapLatest<Wanted = never, S extends SourceLike = Stated<K, Wanted>, Unset = never>(
    selector: (element: T) => Like<K, Wanted, S>,
  ): Flattened<K, S> | Expecting<Wanted, Unset> {
    return flatten('flatMapLatest', this, selector, flatMapLatest);
  }

  /**
   * Runs one inner sequence at a time, and drops the elements that arrive meanwhile.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(250).take(3).map((i) => 'abc'[i]);
   * letters.flatMapFirst((letter) => Observable.interval(100).take(3).map((n) => letter + n));
   * // → 'a0', 'a1', 'a2', 'c0', 'c1', 'c2'
   * ```
   */
  flatMapFirst<Wanted = never, S extends SourceLike = Stated<K, Wanted>, Unset = never>(
    selector: (element: T) => Like<K, Wanted, S>,
  ): Flattened<K, S> | Expecting<Wanted, Unset> {
    return flatten('flatMapFirst', this, selector, flatMapFirst);
  }

  /**
   * Runs the inner sequences one after another. `selector` is called as each element arrives, not when its turn comes.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(150).take(2).map((i) => 'ab'[i]);
   * letters.concatMap((letter) => Observable.interval(100).take(3).map((n) => letter + n));
   * // → 'a0', 'a1', 'a2', 'b0', 'b1', 'b2'
   * ```
   */
  concatMap<Wanted = never, S extends SourceLike = Stated<K, Wanted>, Unset = never>(
    selector: (element: T) => Like<K, Wanted, S>,
  ): Flattened<K, S> | Expecting<Wanted, Unset> {
    return flatten('concatMap', this, selector, (source, select) => flatMap(source, select, 1));
  }

  /**
   * Runs the elements, which are sequences, up to `maxConcurrent` at a time. The others wait in order.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(100).take(3).map((i) => 'abc'[i]);
   * letters.map((letter) => Observable.just(letter).delay(350)).mergeAll(2);
   * // → 'a', 'b', 'c'
   * ```
   */
  mergeAll<S extends SourceLike>(this: Sequence<S, K>, maxConcurrent?: number): Flattened<K, S> {
    return flatten('mergeAll', this, identity<S>, (source, select) => flatMap(source, select, maxConcurrent));
  }

  /**
   * Runs the elements, which are sequences, one after another.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(100).take(3).map((i) => 'abc'[i]);
   * letters.map((letter) => Observable.just(letter).delay(250)).concatAll();
   * // → 'a', 'b', 'c'
   * ```
   */
  concatAll<S extends SourceLike>(this: Sequence<S, K>): Flattened<K, S> {
    return flatten('concatAll', this, identity<S>, (source, select) => flatMap(source, select, 1));
  }

  /**
   * Runs only the latest of the elements, which are sequences.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(100).take(3).map((i) => 'abc'[i]);
   * letters.map((letter) => Observable.just(letter).delay(250)).switchLatest();
   * // → 'c'
   * ```
   */
  switchLatest<S extends SourceLike>(this: Sequence<S, K>): Flattened<K, S> {
    return flatten('switchLatest', this, identity<S>, flatMapLatest);
  }
}

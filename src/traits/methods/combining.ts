import { amb } from '../../operators/amb.js';
import { concat, startWith } from '../../operators/concat.js';
import { ifEmptySwitchTo } from '../../operators/pick.js';
import { withLatestFrom } from '../../operators/with-latest-from.js';
import { just } from '../../sources/immediate.js';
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
import {
  type After,
  type Either,
  either,
  type Kind,
  type OrElse,
  orElse,
  type Sequenced,
  type Steered,
  sequenced,
  steered,
} from '../kinds.js';
import type { Of } from '../trait.js';
import { Flattening } from './flattening.js';

/**
 * The methods that bring in elements from elsewhere.
 *
 * @droppable
 */
export abstract class Combining<T, K extends Kind> extends Flattening<T, K> {
  /**
   * Emits `elements` first.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * numbers.startWith(-1);
   * // → -1, 0, 1, 2
   * ```
   */
  startWith(...elements: T[]): Of<After<K, 'extended'>, T>;
  startWith<U>(...elements: U[]): Of<After<K, 'extended'>, T | U>;
  startWith(...elements: T[]): Of<After<K, 'extended'>, T> {
    return this.trait.after('extended').wrap(startWith(this.producer, elements));
  }

  /**
   * Goes on with `other` when this sequence completes.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * const letters = Observable.interval(100).take(2).map((i) => 'ab'[i]);
   * numbers.concat(letters);
   * // → 0, 1, 2, 'a', 'b'
   * ```
   */
  concat<Wanted = never, S extends SourceBeside<T> = Stated<K, Wanted>, Unset = never>(
    other: Like<K, Wanted, S>,
  ): Of<Sequenced<K, KindOf<S>>, T | ElementOf<S>> | Expecting<Wanted, Unset> {
    return joinWith('concat', this, other, sequenced, (...both) => concat<T | ElementOf<S>>(both));
  }

  /**
   * Follows whichever of this sequence and `other` sends an event first, and disposes the other.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(150).take(3);
   * const letters = Observable.interval(100).take(3).map((i) => 'abc'[i]);
   * numbers.amb(letters);
   * // → 'a', 'b', 'c'
   * ```
   */
  amb<Wanted = never, S extends SourceBeside<T> = Stated<K, Wanted>, Unset = never>(
    other: Like<K, Wanted, S>,
  ): Of<Either<K, KindOf<S>>, T | ElementOf<S>> | Expecting<Wanted, Unset> {
    return joinWith('amb', this, other, either, (...both) => amb<T | ElementOf<S>>(both));
  }

  /**
   * Replaces each element with the latest from `other`, or with what `selector` makes of the two. Elements are dropped
   * until `other` has emitted.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * const letters = Observable.interval(170).take(2).map((i) => 'ab'[i]);
   * numbers.withLatestFrom(letters, (n, letter) => letter + n);
   * // → 'a1', 'a2', 'b3', 'b4'
   * ```
   */
  withLatestFrom<S extends SourceLike>(other: S): Of<Steered<K, KindOf<S>>, ElementOf<S>>;
  withLatestFrom<S extends SourceLike, R, Unset = never>(
    other: S,
    selector: (element: T, latest: ElementOf<S>) => R,
  ): Of<Steered<K, KindOf<S>>, R> | Expecting<R, Unset>;
  withLatestFrom<S extends SourceLike>(other: S, selector?: (element: T, latest: ElementOf<S>) => unknown): unknown {
    return joinWith('withLatestFrom', this, other, steered, (source, latest) =>
      withLatestFrom(source, latest, selector),
    );
  }

  /**
   * Emits `value` if the sequence completes without an element.
   *
   * @example
   * ```ts
   * const matches = Observable.timer(300).ignoreElements();
   * matches.ifEmpty('none');
   * // → 'none'
   * ```
   */
  ifEmpty(value: T): Of<After<K, 'filled'>, T>;
  ifEmpty<U>(value: U): Of<After<K, 'filled'>, T | U>;
  ifEmpty(value: T): Of<After<K, 'filled'>, T> {
    return this.trait.after('filled').wrap(ifEmptySwitchTo(this.producer, just(value)));
  }

  /**
   * Goes on with `other` if the sequence completes without an element.
   *
   * @example
   * ```ts
   * const cached = Observable.timer(200).ignoreElements();
   * const fetched = Observable.interval(100).take(2).map((i) => 'ab'[i]);
   * cached.ifEmptySwitchTo(fetched);
   * // → 'a', 'b'
   * ```
   */
  ifEmptySwitchTo<Wanted = never, S extends SourceBeside<T> = Stated<K, Wanted>, Unset = never>(
    other: Like<K, Wanted, S>,
  ): Of<OrElse<K, KindOf<S>>, T | ElementOf<S>> | Expecting<Wanted, Unset> {
    return joinWith('ifEmptySwitchTo', this, other, orElse, ifEmptySwitchTo<T | ElementOf<S>>);
  }
}

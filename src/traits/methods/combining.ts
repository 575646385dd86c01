import { amb } from '../../operators/amb.js';
import { concat, startWith } from '../../operators/concat.js';
import { ifEmptySwitchTo } from '../../operators/pick.js';
import { withLatestFrom } from '../../operators/with-latest-from.js';
import { just } from '../../sources/immediate.js';
import { type ElementOf, joinWith, type KindOf, type SourceLike } from '../inputs.js';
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
import { Source } from '../source.js';
import type { Of } from '../trait.js';

/** The methods that bring in elements from elsewhere. */
export abstract class Combining<T, K extends Kind> extends Source<T, K> {
  /** Emits `elements` first. */
  startWith(...elements: T[]): Of<After<K, 'extended'>, T>;
  startWith<U>(...elements: U[]): Of<After<K, 'extended'>, T | U>;
  startWith(...elements: T[]): Of<After<K, 'extended'>, T> {
    return this.trait.after('extended').wrap(startWith(this.producer, elements));
  }

  /** Goes on with `other` when this sequence completes. */
  concat<S extends SourceLike>(other: S): Of<Sequenced<K, KindOf<S>>, T | ElementOf<S>> {
    return joinWith('concat', this, other, sequenced, (...both) => concat<T | ElementOf<S>>(both));
  }

  /** Follows whichever of this sequence and `other` sends an event first, and disposes the other. */
  amb<S extends SourceLike>(other: S): Of<Either<K, KindOf<S>>, T | ElementOf<S>> {
    return joinWith('amb', this, other, either, (...both) => amb<T | ElementOf<S>>(both));
  }

  /**
   * Replaces each element with the latest from `other`, or with what `selector` makes of the two. Elements are dropped
   * until `other` has emitted.
   */
  withLatestFrom<S extends SourceLike>(other: S): Of<Steered<K, KindOf<S>>, ElementOf<S>>;
  withLatestFrom<S extends SourceLike, R>(
    other: S,
    selector: (element: T, latest: ElementOf<S>) => R,
  ): Of<Steered<K, KindOf<S>>, R>;
  withLatestFrom<S extends SourceLike>(other: S, selector?: (element: T, latest: ElementOf<S>) => unknown): unknown {
    return joinWith('withLatestFrom', this, other, steered, (source, latest) =>
      withLatestFrom(source, latest, selector),
    );
  }

  /** Emits `value` if the sequence completes without an element. */
  ifEmpty(value: T): Of<After<K, 'filled'>, T>;
  ifEmpty<U>(value: U): Of<After<K, 'filled'>, T | U>;
  ifEmpty(value: T): Of<After<K, 'filled'>, T> {
    return this.trait.after('filled').wrap(ifEmptySwitchTo(this.producer, just(value)));
  }

  /** Goes on with `other` if the sequence completes without an element. */
  ifEmptySwitchTo<S extends SourceLike>(other: S): Of<OrElse<K, KindOf<S>>, T | ElementOf<S>> {
    return joinWith('ifEmptySwitchTo', this, other, orElse, ifEmptySwitchTo<T | ElementOf<S>>);
  }
}

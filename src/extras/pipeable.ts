import type { Producer } from '../kernel/sink.js';
import type { Select } from '../operators/merge.js';
import { type Flattened, flatten, type KindOf, toOperand } from '../traits/inputs.js';
import { type After, type Change, isOneShot, type Kind, type Steered } from '../traits/kinds.js';
import type { Source } from '../traits/source.js';
import type { Of } from '../traits/trait.js';

// The shapes of the functions that `pipe` applies, by what they do to a trait's promise.

/** Turns a sequence of `T` into one of `R`, of the same trait. */
export type Keeping<T, R = T> = <K extends Kind>(source: Source<T, K>) => Of<K, R>;

/** Turns a sequence of `T` into one of `R`, of the trait that is left after the change `C`. */
export type Changing<C extends Change, T, R = T> = <K extends Kind>(source: Source<T, K>) => Of<After<K, C>, R>;

/** Replaces each element of a sequence of `T` with the elements of a sequence of the type `S`. */
export type Flattening<T, S> = <K extends Kind>(source: Source<T, K>) => Flattened<K, S>;

/** Passes on some elements of a sequence of `T`, when sequences of the type `S` say so. */
export type SteeredBy<S, T> = <K extends Kind>(source: Source<T, K>) => Of<Steered<K, KindOf<S>>, T>;

export function keeping<T, R>(apply: (source: Producer<T>, owner: Source<T>) => Producer<R>): Keeping<T, R> {
  return (source) => source.trait.wrap(apply(source.producer, source));
}

export function changing<C extends Change, T, R>(
  change: C,
  apply: (source: Producer<T>) => Producer<R>,
): Changing<C, T, R> {
  return (source) => {
    const trait = source.trait.after(change);
    return trait.wrap(apply(trait.admit(source)));
  };
}

/** For an operator whose `selector` returns sequences that only say when: their elements are not passed on. */
export function steeredBy<T, S>(
  operator: string,
  selector: (element: T) => S,
  apply: (source: Producer<T>, select: Select<T, unknown>) => Producer<T>,
): SteeredBy<S, T> {
  const select = (element: T): Producer<unknown> =>
    toOperand(operator, "the selector's result", selector(element)).sealed;
  const steer = (source: Source<T>): unknown =>
    isOneShot(source.trait.kind)
      ? source.trait.after('filtered').wrap(apply(source.sealed, select))
      : flatten(operator, source, selector, apply);
  return steer as SteeredBy<S, T>;
}

import type { Kind, Of, Sequence } from '../index.js';
import type { After, Steered } from '../traits/kinds.js';

// The types of the functions that `pipe` applies. They take `Kind` and `Of` from the main entry, since a package that
// exports an operator can name only what its compiler has loaded.
//
// Where an extra has a callback, `& Sequence<T>` is what lets `pipe` tell the callback the type of the element.

/** What an operator may do to a trait's promise: drop elements, add elements, or fail. */
export type Change = 'filtered' | 'extended' | 'fallible';

type AfterIf<K extends Kind, C, One extends Change> = One extends C ? After<K, One> : K;

/** The trait that is left of `K` after all the changes `C`. */
export type AfterAll<K extends Kind, C> = AfterIf<AfterIf<AfterIf<K, C, 'filtered'>, C, 'extended'>, C, 'fallible'>;

/** Turns a sequence of `T` into one of `R`, of the trait that is left after the changes `C`. */
export type Operator<T, R, C extends Change = never> = <K extends Kind>(
  source: Sequence<T, K>,
) => Of<AfterAll<K, C>, R>;

/** An operator that takes any sort of `T`, and gives elements of the same type as it was given. */
export type Keeping<T = unknown, C extends Change = never> = <K extends Kind, E extends T = T>(
  source: Sequence<E, K>,
) => Of<AfterAll<K, C>, E>;

/** Passes on some elements of a sequence of any sort of `T`, when sequences of the trait `O` say so. */
export type SteeredBy<O extends Kind, T = unknown> = <K extends Kind, E extends T = T>(
  source: Sequence<E, K> & Sequence<T>,
) => Of<Steered<K, O>, E>;

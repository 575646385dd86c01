import type { Producer } from '../../kernel/sink.js';
import { hasMethod } from '../../kernel/values.js';
import { amb } from '../../operators/amb.js';
import { catchEach, concat } from '../../operators/concat.js';
import { merge } from '../../operators/merge.js';
import { type Admissible, type Admitted, type ElementOf, type Expecting, type Like, toOperand } from '../inputs.js';
import type { Kind } from '../kinds.js';
import { orNoElements } from '../methods/recovering.js';
import type { Of, Trait } from '../trait.js';

/** Makes one sequence of several, which come in an iterable or as separate arguments. */
export interface Joining<K extends Kind> {
  <S extends Admissible<K> = never, Wanted = never, Unset = never>(
    sources: Iterable<Like<K, Wanted, S>>,
  ): Of<K, ElementOf<S>> | Expecting<Wanted, Unset>;
  <Sources extends Admissible<K>[] = never[], Wanted = never, Unset = never>(
    ...sources: Sources | Like<K, Wanted, never>[]
  ): Of<K, ElementOf<Sources[number]>> | Expecting<Wanted, Unset>;
  // For a caller who states the elements' type. It takes both forms, since the first attempt fixes the literals.
  <T>(...sources: [Iterable<Admissible<K, T>>] | Admissible<K, T>[]): Of<K, T>;
  // This accepts nothing new. Of four signatures, an error quotes only the last.
  <T>(sources: Iterable<Admissible<K, T>>): Of<K, T>;
}

/** The statics of a trait that can pass on the events of several sequences. */
export interface Merging<K extends Kind> {
  /**
   * Runs all of `sources` at once, and emits their elements as they come. Synchronous ones take turns.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(4);
   * const letters = Observable.interval(170).take(2).map((i) => 'ab'[i]);
   * Observable.merge(numbers, letters);
   * // → 0, 'a', 1, 2, 'b', 3
   * ```
   */
  merge: Joining<K>;

  /**
   * Runs `sources` one after another. An iterable that is not an array is read only as far as needed.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * const letters = Observable.interval(100).take(2).map((i) => 'ab'[i]);
   * Observable.concat(numbers, letters);
   * // → 0, 1, 2, 'a', 'b'
   * ```
   */
  concat: Joining<K>;
}

export function merging<K extends Kind>(trait: Trait<K>): Merging<K> {
  /** @droppable */
  return {
    merge: (...sources: unknown[]) => trait.wrap(merge([...producers('merge', trait, unpack(sources))])),
    concat: (...sources: unknown[]) => trait.wrap(concat(producers('concat', trait, unpack(sources)))),
  };
}

/** The statics with which every trait settles on one of several sequences. */
export interface Choosing<K extends Kind> {
  /**
   * Follows whichever of `sources` sends an event first, and disposes the others.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(150).take(3);
   * const letters = Observable.interval(100).take(3).map((i) => 'abc'[i]);
   * Observable.amb(numbers, letters);
   * // → 'a', 'b', 'c'
   * ```
   */
  amb: Joining<K>;

  /**
   * Runs `sources` one after another until one does not fail. If all do, it fails with the last error.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
   * const backup = Observable.interval(100).take(2).map((i) => 'ab'[i]);
   * Observable.catch([numbers, backup]);
   * // → 0, 1, 'a', 'b'
   * ```
   */
  catch<Wanted = never, S extends Admissible<K> = Admitted<K, Wanted>, Unset = never>(
    sources: Iterable<Like<K, Wanted, S>>,
  ): Of<K, ElementOf<S>> | Expecting<Wanted, Unset>;
}

export function choosing<K extends Kind>(trait: Trait<K>): Choosing<K> {
  /** @droppable */
  return {
    amb: (...sources: unknown[]) => trait.wrap(amb([...producers('amb', trait, unpack(sources))])),
    catch: (...sources: unknown[]) =>
      trait.wrap(orNoElements(trait, catchEach(producers('catch', trait, unpack(sources))), 'catch')),
  };
}

/** The sources of a static that takes them in one iterable or as separate arguments. */
function unpack(args: unknown[]): Iterable<unknown> {
  return args.length === 1 && hasMethod(args[0], Symbol.iterator) ? (args[0] as Iterable<unknown>) : args;
}

/** An array is checked at once. Any other iterable may be endless, so it is read anew, and lazily, each time. */
export function producers(operator: string, trait: Trait, sources: Iterable<unknown>): Iterable<Producer<never>> {
  const convert = (source: unknown): Producer<never> => trait.admit(toOperand(operator, 'each source', source));
  if (Array.isArray(sources)) return [...sources].map(convert);
  return {
    *[Symbol.iterator](): Iterator<Producer<never>> {
      for (const source of sources) yield convert(source);
    },
  };
}

import { checkOptionalFunction, misuse } from '../../kernel/arguments.js';
import type { Producer } from '../../kernel/sink.js';
import { hasMethod } from '../../kernel/values.js';
import { amb } from '../../operators/amb.js';
import { type Combine, combineLatest, zip } from '../../operators/combine.js';
import { catchEach, concat } from '../../operators/concat.js';
import { merge } from '../../operators/merge.js';
import { type ElementOf, toSource } from '../inputs.js';
import { isOneShot, type Kind } from '../kinds.js';
import { orNoElements } from '../methods/recovering.js';
import type { Of, Trait } from '../trait.js';
import type { Admissible } from './creating.js';

/** A tuple with each sequence replaced by its element. */
type Elements<Sources> = { -readonly [Key in keyof Sources]: ElementOf<Sources[Key]> };

/** The same for a record. The `& {}` makes an editor show its fields, and not this name. */
type Fields<Sources> = { -readonly [Key in keyof Sources]: ElementOf<Sources[Key]> } & {};

type Tuple<K extends Kind> = readonly Admissible<K>[] | [];
type Keyed<K extends Kind, Sources> = { readonly [Key in keyof Sources]: Admissible<K> };

/** The statics that make one sequence of several. Each trait takes those that keep its promise. */
export class Joining<K extends Kind> {
  /** @internal */
  readonly trait: Trait<K>;

  /** @internal */
  constructor(trait: Trait<K>) {
    this.trait = trait;
  }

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
  merge<Sources extends Admissible<K>[]>(...sources: Sources): Of<K, ElementOf<Sources[number]>>;
  merge<S extends Admissible<K>>(sources: Iterable<S>): Of<K, ElementOf<S>>;
  merge(...sources: unknown[]): unknown {
    return this.trait.wrap(merge([...producers('merge', this.trait, unpack(sources))]));
  }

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
  concat<Sources extends Admissible<K>[]>(...sources: Sources): Of<K, ElementOf<Sources[number]>>;
  concat<S extends Admissible<K>>(sources: Iterable<S>): Of<K, ElementOf<S>>;
  concat(...sources: unknown[]): unknown {
    return this.trait.wrap(concat(producers('concat', this.trait, unpack(sources))));
  }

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
  amb<Sources extends Admissible<K>[]>(...sources: Sources): Of<K, ElementOf<Sources[number]>>;
  amb<S extends Admissible<K>>(sources: Iterable<S>): Of<K, ElementOf<S>>;
  amb(...sources: unknown[]): unknown {
    return this.trait.wrap(amb([...producers('amb', this.trait, unpack(sources))]));
  }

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
  catch<S extends Admissible<K>>(sources: Iterable<S>): Of<K, ElementOf<S>>;
  catch(...sources: unknown[]): unknown {
    return this.trait.wrap(
      orNoElements(this.trait, catchEach(producers('catch', this.trait, unpack(sources))), 'catch'),
    );
  }

  /**
   * Once every source has emitted, emits the latest element of each whenever one does: as a fresh array or record in
   * the shape of `sources`, or as what `selector` makes of them.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(250).take(2).map((i) => 'ab'[i]);
   * const numbers = Observable.interval(200).take(3);
   * Observable.combineLatest([letters, numbers], (letter, n) => letter + n);
   * // → 'a0', 'a1', 'b1', 'b2'
   * ```
   */
  combineLatest<Sources extends Tuple<K>, R>(
    sources: Sources,
    selector: (...elements: Elements<Sources>) => R,
  ): Of<K, R>;
  combineLatest<Sources extends Tuple<K>>(sources: Sources): Of<K, Elements<Sources>>;
  combineLatest<Sources extends Keyed<K, Sources>, R>(
    sources: Sources,
    selector: (elements: Fields<Sources>) => R,
  ): Of<K, R>;
  combineLatest<Sources extends Keyed<K, Sources>>(sources: Sources): Of<K, Fields<Sources>>;
  combineLatest(sources: object, selector?: unknown): unknown {
    return this.trait.wrap(combineLatest(...combination('combineLatest', this.trait, sources, selector)));
  }

  /**
   * Emits the first element of every source together, then the second of each, and so on: as a fresh array or record in
   * the shape of `sources`, or as what `selector` makes of them.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(170).take(3).map((i) => 'abc'[i]);
   * const numbers = Observable.interval(100).take(4);
   * Observable.zip([letters, numbers], (letter, n) => letter + n);
   * // → 'a0', 'b1', 'c2'
   * ```
   */
  zip<Sources extends Tuple<K>, R>(sources: Sources, selector: (...elements: Elements<Sources>) => R): Of<K, R>;
  zip<Sources extends Tuple<K>>(sources: Sources): Of<K, Elements<Sources>>;
  zip<Sources extends Keyed<K, Sources>, R>(sources: Sources, selector: (elements: Fields<Sources>) => R): Of<K, R>;
  zip<Sources extends Keyed<K, Sources>>(sources: Sources): Of<K, Fields<Sources>>;
  zip(sources: object, selector?: unknown): unknown {
    const [inputs, combine] = combination('zip', this.trait, sources, selector);
    // A Single must have an element even if there is nothing to zip, and `combineLatest` gives it one.
    const join = inputs.length === 0 && isOneShot(this.trait.kind) ? combineLatest : zip;
    return this.trait.wrap(join(inputs, combine));
  }
}

/** The sources of a static that takes them in one iterable or as separate arguments. */
function unpack(args: unknown[]): Iterable<unknown> {
  return args.length === 1 && hasMethod(args[0], Symbol.iterator) ? (args[0] as Iterable<unknown>) : args;
}

/** An array is checked at once. Any other iterable may be endless, so it is read anew, and lazily, each time. */
function producers(operator: string, trait: Trait, sources: Iterable<unknown>): Iterable<Producer<unknown>> {
  const convert = (source: unknown): Producer<unknown> => trait.admit(toSource(operator, 'each source', source));
  if (Array.isArray(sources)) return Array.from(sources, convert);
  return {
    *[Symbol.iterator](): Iterator<Producer<unknown>> {
      for (const source of sources) yield convert(source);
    },
  };
}

function combination(
  operator: string,
  trait: Trait,
  sources: object,
  selector: unknown,
): [Producer<unknown>[], Combine<unknown>] {
  const isArray = Array.isArray(sources);
  if (
    !isArray &&
    (typeof sources !== 'object' || !sources || Symbol.iterator in sources || Symbol.asyncIterator in sources)
  ) {
    throw misuse(operator, 'sources', 'an array or a record of sequences', sources);
  }
  checkOptionalFunction(operator, 'selector', selector);
  const select = selector as ((...elements: unknown[]) => unknown) | undefined;
  const inputs = [...producers(operator, trait, isArray ? sources : Object.values(sources))];
  if (isArray) {
    const ofArray = (elements: unknown[]): unknown => (select ? select(...elements) : elements);
    return [inputs, { ofArguments: select ?? ((...elements) => elements), ofArray }];
  }
  const keys = Object.keys(sources);
  const ofArray = (elements: unknown[]): unknown => {
    const record = Object.fromEntries(keys.map((key, index) => [key, elements[index]]));
    return select ? select(record) : record;
  };
  return [inputs, { ofArguments: (...elements) => ofArray(elements), ofArray }];
}

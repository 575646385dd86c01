import { checkOptionalFunction, misuse } from '../../kernel/arguments.js';
import type { Producer } from '../../kernel/sink.js';
import { ASYNC_ITERATOR } from '../../kernel/values.js';
import { type Combine, combineLatest, zip } from '../../operators/combine.js';
import { type Admissible, asOperand, type ElementOf } from '../inputs.js';
import { isOneShot, type Kind } from '../kinds.js';
import type { Of, Trait } from '../trait.js';
import { producers } from './joining.js';

/** A tuple with each sequence replaced by its element. */
type Elements<Sources> = { -readonly [Key in keyof Sources]: ElementOf<Sources[Key]> };

/** The same for a record. The `& {}` makes an editor show its fields, and not this name. */
type Fields<Sources> = { -readonly [Key in keyof Sources]: ElementOf<Sources[Key]> } & {};

type Tuple<K extends Kind> = readonly Admissible<K>[] | [];
type Separate<K extends Kind> = [Admissible<K>, Admissible<K>, ...Admissible<K>[]];
type Keyed<K extends Kind, Sources> = { readonly [Key in keyof Sources]: Admissible<K> };

/** The statics of a trait that can put the elements of several sequences together. */
export interface Pairing<K extends Kind> {
  /**
   * Once every source has emitted, emits the latest element of each whenever one does: as a fresh array or record in
   * the shape of `sources`, or as what `selector` makes of them. Sources may also be separate arguments.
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
  combineLatest<Sources extends Separate<K>, R>(
    ...args: [...sources: Sources, selector: (...elements: Elements<Sources>) => R]
  ): Of<K, R>;
  combineLatest<Sources extends Separate<K>>(...sources: Sources): Of<K, Elements<Sources>>;

  /**
   * Emits the first element of every source together, then the second of each, and so on: as a fresh array or record in
   * the shape of `sources`, or as what `selector` makes of them. Sources may also be separate arguments.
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
  zip<Sources extends Separate<K>, R>(
    ...args: [...sources: Sources, selector: (...elements: Elements<Sources>) => R]
  ): Of<K, R>;
  zip<Sources extends Separate<K>>(...sources: Sources): Of<K, Elements<Sources>>;
}

export function pairing<K extends Kind>(trait: Trait<K>): Pairing<K> {
  /** @droppable */
  return {
    combineLatest: (...args: unknown[]) =>
      trait.wrap(combineLatest(...combination('combineLatest', trait, args)) as Producer<never>),
    zip(...args: unknown[]) {
      const [inputs, combine] = combination('zip', trait, args);
      // A Single must have an element even if there is nothing to zip, and `combineLatest` gives it one.
      const join = inputs.length === 0 && isOneShot(trait.kind) ? combineLatest : zip;
      return trait.wrap(join(inputs, combine) as Producer<never>);
    },
  };
}

/** The sources and the selector, whether the sources come together or as separate arguments. */
function partsOf(args: unknown[]): unknown[] {
  if (args.length < 2 || Array.isArray(args[0]) || !asOperand(args[0])) return args;
  const last = args.at(-1);
  return typeof last === 'function' ? [args.slice(0, -1), last] : [args];
}

function combination(operator: string, trait: Trait, args: unknown[]): [Producer<unknown>[], Combine<unknown>] {
  const [sources, selector] = partsOf(args);
  const isArray = Array.isArray(sources);
  if (
    !isArray &&
    (typeof sources !== 'object' || !sources || Symbol.iterator in sources || ASYNC_ITERATOR in sources)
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

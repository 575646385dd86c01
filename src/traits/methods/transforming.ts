import { checkOptions } from '../../kernel/arguments.js';
import type { RxEvent } from '../../kernel/events.js';
import type { Producer } from '../../kernel/sink.js';
import { type BatchLimits, buffer, checkLimits } from '../../operators/buffer.js';
import { decode, type Encoded, type Schema } from '../../operators/decode.js';
import { compactMap } from '../../operators/filter.js';
import { groupBy } from '../../operators/group-by.js';
import { enumerated, map } from '../../operators/map.js';
import { dematerialize, materialize } from '../../operators/materialize.js';
import { reduce, scan, scanInto, toArray } from '../../operators/scan.js';
import { window } from '../../operators/window.js';
import { weakly, withUnretained } from '../../operators/with-unretained.js';
import type { Single } from '../index.js';
import type { After, Kind } from '../kinds.js';
import { Sequence } from '../sequence.js';
import type { Of } from '../trait.js';

// To see that a trait is a `Source`, the compiler compares their methods' results, then those results' methods, and so
// on. A result that nests `T` would make that endless, so it adds `Stop`: `never` in a call, and `any` in a comparison.

/** The elements that share a key, as `groupBy` emits them. */
export type Group<Key, T, K extends Kind = 'observable'> = Of<After<K, 'relayed'>, T> & {
  /** What the elements have in common. */
  readonly key: Key;
};

/**
 * The methods that change elements.
 *
 * @droppable
 */
export abstract class Transforming<T, K extends Kind> extends Sequence<T, K> {
  /**
   * Replaces each element with what `transform` makes of it.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(4);
   * numbers.map((n) => n * 10);
   * // → 0, 10, 20, 30
   * ```
   */
  map<R>(transform: (element: T) => R): Of<K, R> {
    return this.trait.wrap(map(this.producer, transform));
  }

  /**
   * Like `map`, but drops the results that are `null` or `undefined`.
   *
   * @example
   * ```ts
   * const keys = Observable.interval(100).take(4).map((i) => 'a1b2'[i]);
   * keys.compactMap((key) => key.match(/\d/)?.[0]);
   * // → '1', '2'
   * ```
   */
  compactMap<R>(transform: (element: T) => R): Of<After<K, 'filtered'>, NonNullable<R>> {
    return this.trait.after('filtered').wrap(compactMap(this.producer, transform));
  }

  /**
   * Folds each element into a state that starts as `seed`, and emits every new state. The seed is not emitted.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * numbers.scan(0, (sum, n) => sum + n);
   * // → 0, 1, 3, 6, 10
   * ```
   */
  scan<S>(seed: S, accumulator: (state: S, element: T) => S): Of<K, S> {
    return this.trait.wrap(scan(this.producer, seed, accumulator));
  }

  /**
   * Like `scan`, for a state that is changed in place. Each subscription gets its own from `makeSeed`.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(100).take(4).map((i) => 'abac'[i]);
   * letters.scanInto(() => new Set<string>(), (seen, letter) => seen.add(letter)).map((seen) => seen.size);
   * // → 1, 2, 2, 3
   * ```
   */
  scanInto<S>(makeSeed: () => S, mutate: (state: S, element: T) => void): Of<K, S> {
    return this.trait.wrap(scanInto(this.producer, makeSeed, mutate));
  }

  /**
   * Folds the elements into a state, and emits it, through `mapResult` if given, when the sequence completes.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * numbers.reduce(0, (sum, n) => sum + n);
   * // → 10
   * ```
   */
  reduce<S>(seed: S, accumulator: (state: S, element: T) => S): Of<After<K, 'filled'>, S>;
  reduce<S, R>(
    seed: S,
    accumulator: (state: S, element: T) => S,
    mapResult: (state: NoInfer<S>) => R,
  ): Of<After<K, 'filled'>, R>;
  reduce<S>(seed: S, accumulator: (state: S, element: T) => S, mapResult?: (state: S) => unknown): unknown {
    return this.trait.after('filled').wrap(reduce(this.producer, seed, accumulator, mapResult));
  }

  /**
   * Gives all the elements in one array when the sequence completes.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * numbers.toArray();
   * // → [0, 1, 2]
   * ```
   */
  toArray(): Single<T[]> {
    return this.trait.all.single.wrap(toArray(this.sealed));
  }

  /**
   * Pairs each element with its index, as `[index, element]`.
   *
   * @example
   * ```ts
   * const letters = Observable.interval(200).take(3).map((i) => 'abc'[i]);
   * letters.enumerated();
   * // → [0, 'a'], [1, 'b'], [2, 'c']
   * ```
   */
  enumerated<Stop = never>(): Of<K, [index: number, element: T | NoInfer<Stop>]> {
    return this.trait.wrap(enumerated(this.producer));
  }

  /**
   * Emits a group for each new key, and passes each element to its group. A group that nobody hears loses them.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(5);
   * numbers.groupBy((n) => n % 2).flatMap((group) => group.toArray());
   * // → [0, 2, 4], [1, 3]
   * ```
   */
  groupBy<Key, Stop = never>(key: (element: T) => Key): Of<K, Group<Key, T | NoInfer<Stop>, K>> {
    const groups = this.trait.after('relayed');
    const toGroup = (elements: Producer<T>, shared: Key): Group<Key, T, K> =>
      Object.assign(groups.wrap(elements), { key: shared });
    return this.trait.wrap(groupBy(this.sealed, key, toGroup, this.trait.containment()));
  }

  /**
   * Gathers elements into arrays, each sent when it is full or its time is up, even if it is empty.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(7);
   * numbers.buffer({ timeSpan: 1000, count: 3 });
   * // → [0, 1, 2], [3, 4, 5], [6]
   * ```
   */
  buffer<Stop = never>(limits: BatchLimits): Of<After<K, 'extended'>, (T | NoInfer<Stop>)[]> {
    return this.trait
      .after('extended')
      .wrap(buffer(this.producer, checkLimits('buffer', limits, this.trait.scheduler)));
  }

  /**
   * Like `buffer`, but emits each batch at its start, as a sequence that passes elements on as they come.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(7);
   * numbers.window({ timeSpan: 1000, count: 3 }).flatMap((batch) => batch.take(1));
   * // → 0, 3, 6
   * ```
   */
  window<Stop = never>(limits: BatchLimits): Of<After<K, 'extended'>, Of<After<K, 'relayed'>, T | NoInfer<Stop>>> {
    const checked = checkLimits('window', limits, this.trait.scheduler);
    const windows = this.trait.after('relayed');
    return this.trait.after('extended').wrap(window(this.sealed, checked, (elements) => windows.wrap(elements)));
  }

  /**
   * Emits every event as an element, the error or completion too, and then completes.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
   * numbers.materialize().map((event) => event.kind);
   * // → 'next', 'next', 'error'
   * ```
   */
  materialize<Stop = never>(): Of<After<K, 'materialized'>, RxEvent<T | NoInfer<Stop>>> {
    return this.trait.after('materialized').wrap(materialize(this.sealed));
  }

  /**
   * Turns elements that are events back into those events.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
   * numbers.materialize().delay(200).dematerialize();
   * // → 0, 1, error: offline
   * ```
   */
  dematerialize<R>(this: Sequence<RxEvent<R>, K>): Of<After<After<K, 'fallible'>, 'filtered'>, R> {
    return this.trait.after('fallible').after('filtered').wrap(dematerialize(this.sealed));
  }

  /**
   * Parses each element as JSON and checks it against `schema`. Bytes may be UTF-8 or UTF-16, with or without a
   * byte-order mark. A `decoder` takes the place of the JSON parser and gets the element as it is. Any failure is an
   * `RxError` with the code `decoding`, which names the path and the cause.
   *
   * @example
   * ```ts
   * const texts = Observable.interval(200).take(3).map((i) => ['[1]', 'true', '{'][i]);
   * texts.decode();
   * // → [1], true, error: decoding
   * ```
   */
  decode<R = unknown>(this: Sequence<Encoded, K>, schema?: Schema<R>): Of<After<K, 'fallible'>, R>;
  decode<R = unknown>(
    schema: Schema<R> | undefined,
    options: { decoder?: (element: T) => unknown },
  ): Of<After<K, 'fallible'>, R>;
  decode<R>(schema?: Schema<R>, options: { decoder?: (element: T) => unknown } = {}): Of<After<K, 'fallible'>, R> {
    return this.trait.after('fallible').wrap(decode(this.sealed, schema, checkOptions('decode', options).decoder));
  }

  /**
   * Pairs each element with `owner`, or passes both to `selector`, without keeping the owner alive. Completes at the
   * first element after the owner has been collected.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * const chart = { scale: 10 };
   * numbers.withUnretained(chart, (owner, n) => n * owner.scale);
   * // → 0, 10, 20
   * ```
   */
  withUnretained<Owner extends object, Stop = never>(
    owner: Owner,
  ): Of<After<K, 'filtered'>, [owner: Owner, element: T | NoInfer<Stop>]>;
  withUnretained<Owner extends object, R>(
    owner: Owner,
    selector: (owner: Owner, element: T) => R,
  ): Of<After<K, 'filtered'>, R>;
  withUnretained<Owner extends object>(owner: Owner, selector?: (owner: Owner, element: T) => unknown): unknown {
    const reference = weakly('withUnretained', 'owner', owner);
    return this.trait.after('filtered').wrap(withUnretained(this.producer, reference, selector));
  }
}

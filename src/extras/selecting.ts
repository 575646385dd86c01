import { checkFunction, checkOptionalFunction } from '../kernel/arguments.js';
import type { RxEvent } from '../kernel/events.js';
import { identity } from '../kernel/values.js';
import { filter } from '../operators/filter.js';
import { map } from '../operators/map.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Source } from '../traits/source.js';
import type { Of } from '../traits/trait.js';
import { type Changing, changing, type Keeping, keeping } from './pipeable.js';

// Operators that choose elements by what they are.

/**
 * Drops each element that has been seen before, or whose `key` has. It remembers every key until it is disposed.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5).map((n) => n % 3);
 * numbers.pipe(distinct()); // → 0, 1, 2
 * ```
 */
export function distinct<T>(key?: (element: T) => unknown): Keeping<T> {
  checkOptionalFunction('distinct', 'key', key);
  const keyOf = key ?? identity;
  return keeping((source) => (sink) => {
    const seen = new Set<unknown>();
    filter(source, (element) => seen.size < seen.add(keyOf(element)).size).feed(sink);
  });
}

type Halves<T, Kept, Rest> = <K extends Kind>(
  source: Source<T, K>,
) => [matches: Of<After<K, 'filtered'>, Kept>, rest: Of<After<K, 'filtered'>, Rest>];

/**
 * Splits a sequence in two: the elements that satisfy `predicate`, and the rest. Each half subscribes by itself, so
 * `share` a source that should run once.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(partition((n) => n % 2 === 0))[1]; // → 1, 3
 * ```
 */
export function partition<T, Kept extends T>(
  predicate: (element: T) => element is Kept,
): Halves<T, Kept, Exclude<T, Kept>>;
export function partition<T>(predicate: (element: T) => unknown): Halves<T, T, T>;
export function partition<T>(predicate: (element: T) => unknown): Halves<T, T, T> {
  checkFunction('partition', 'predicate', predicate);
  return (source) => {
    const trait = source.trait.after('filtered');
    const { producer } = source;
    return [
      trait.wrap<T>(filter(producer, predicate)),
      trait.wrap<T>(filter(producer, (element) => !predicate(element))),
    ];
  };
}

/** What `ofType(type)` lets through. */
type InstanceOf<Type> = Type extends
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | BigIntConstructor
  | SymbolConstructor
  ? ReturnType<Type>
  : Type extends abstract new (
        ...args: never[]
      ) => infer Instance
    ? Instance
    : never;

/**
 * Keeps the elements that are instances of `type`. `String`, `Number` and the like match their primitives.
 *
 * @example
 * ```ts
 * const mixed = Observable.interval(100).take(4).map((n) => (n % 2 ? `#${n}` : n));
 * mixed.pipe(ofType(Number)); // → 0, 2
 * ```
 */
export function ofType<
  Type extends (abstract new (...args: never[]) => unknown) | BigIntConstructor | SymbolConstructor,
>(type: Type): Changing<'filtered', unknown, InstanceOf<Type>> {
  checkFunction('ofType', 'type', type);
  const matches = (element: unknown): boolean =>
    element !== undefined && element !== null && Object(element) instanceof type;
  return changing('filtered', (source) => filter<unknown, InstanceOf<Type>>(source, matches));
}

/**
 * Takes the elements out of a materialized sequence.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(2).concat(Observable.error('lost'));
 * numbers.materialize().pipe(elements()); // → 0, 1
 * ```
 */
export function elements(): <T, K extends Kind>(source: Source<RxEvent<T>, K>) => Of<After<K, 'filtered'>, T> {
  return <T, K extends Kind>(source: Source<RxEvent<T>, K>) => {
    const nexts = filter<RxEvent<T>, RxEvent<T> & { kind: 'next' }>(source.producer, ({ kind }) => kind === 'next');
    return source.trait.after('filtered').wrap(map(nexts, ({ element }: { element: T }) => element));
  };
}

/**
 * Takes the errors out of a materialized sequence, as elements.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
 * numbers.materialize().pipe(errors()); // → Error: offline
 * ```
 */
export function errors(): Changing<'filtered', RxEvent<unknown>, unknown> {
  return changing('filtered', (source) => {
    const failures = filter<RxEvent<unknown>, { kind: 'error'; error: unknown }>(
      source,
      ({ kind }) => kind === 'error',
    );
    return map(failures, ({ error }: { error: unknown }) => error);
  });
}

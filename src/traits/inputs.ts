import { checkFunction, misuse } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { hasMethod, noop } from '../kernel/values.js';
import { tap } from '../operators/do.js';
import type { Select } from '../operators/merge.js';
import { fromForeign, type Subscribable } from '../sources/foreign.js';
import { fromPromise } from '../sources/promise.js';
import { isPullable, type Pullable, pull, type ReadableStreamLike } from '../sources/pull.js';
import { type Either, either, isInfallible, type Kind, sequenced } from './kinds.js';
import { Source } from './source.js';
import { type Of, TRAITS, traitOf } from './trait.js';

/** What can stand for a sequence: any trait, a promise, an async iterable, a stream or another library's Observable. */
export type SourceLike<T = unknown> = Source<T> | PromiseLike<T> | Pullable<T> | Subscribable<T>;

/** The elements of `S`. */
export type ElementOf<S> =
  S extends Source<infer T>
    ? T
    : S extends PromiseLike<infer T>
      ? T
      : S extends AsyncIterable<infer T>
        ? T
        : S extends ReadableStreamLike<infer T>
          ? T
          : S extends { subscribe(next: (element: infer T) => void): unknown }
            ? T
            : S extends Subscribable<infer T>
              ? T
              : never;

/** Any sequence at all. Naming `T` lets `just({ kind: 'a' })` keep its literal types where a `T` would have them. */
// biome-ignore lint/suspicious/noConfusingVoidType: this spells out `unknown`, which would swallow `T`
export type SourceBeside<T> = SourceLike<T | NonNullable<unknown> | null | undefined | void>;

/** The trait whose promise `S` keeps. */
export type KindOf<S> =
  S extends Source<unknown, infer K> ? K : S extends PromiseLike<unknown> ? 'single' : 'observable';

/** What comes of flattening inners of type `S` into the trait `K`. */
export type Flattened<K extends Kind, S> = Of<Either<K, KindOf<S>>, ElementOf<S>>;

export function asSource(input: unknown): Source<unknown> | undefined {
  if (input instanceof Source) return input;
  if (hasMethod(input, 'then')) return TRAITS.single.wrap(fromPromise(input as PromiseLike<unknown>));
  const producer = fromForeign(input) ?? (isPullable(input) ? pull(input) : undefined);
  return producer && TRAITS.observable.wrap(producer);
}

export function toSource<S>(operator: string, name: string, input: S): Source<ElementOf<S>> {
  const source = asSource(input);
  if (!source) throw misuse(operator, name, 'a sequence', input);
  return source as Source<ElementOf<S>>;
}

/** Applies an operator that has a second source. `rule` gives the result's trait from the two that go in. */
export function joinWith<T, S, Result extends Kind, R>(
  operator: string,
  source: Source<T>,
  input: S,
  rule: (kind: Kind, other: Kind) => Kind,
  apply: (source: Producer<T>, other: Producer<ElementOf<S>>) => Producer<R>,
): Of<Result, R> {
  const other = toSource(operator, 'other', input);
  const trait = source.trait.with<Result>(other.trait, rule);
  const joined = apply(trait.admit(source), trait.admit(other));
  // Sources that run in turn must meet their neighbours directly, or a long fold of them would grow the stack.
  return rule === sequenced ? trait.wrap(joined) : trait.settle(joined);
}

/** Applies an operator whose `selector` returns sequences. The result's trait follows those that turn up. */
export function flatten<T, K extends Kind, Argument, S, R>(
  operator: string,
  source: Source<T, K>,
  selector: (argument: Argument) => S,
  apply: (source: Producer<T>, select: Select<Argument, ElementOf<S>>) => Producer<R>,
): Of<Either<K, KindOf<S>>, R> {
  checkFunction(operator, 'selector', selector);
  const outer = source.trait;
  let seen = outer.kind;
  const note = (inner: Source<unknown>): void => {
    seen = either(seen, inner.trait.current);
  };
  const examine = (result: S): Producer<ElementOf<S>> => {
    const inner = toSource(operator, "the selector's result", result);
    // A promise that must wait its turn may reject meanwhile. That is not unhandled: its turn will deliver it.
    if (inner !== result && result instanceof Promise) result.catch(noop);
    note(inner);
    const mayYetFail = inner.trait.revise && isInfallible(inner.trait.kind);
    return mayYetFail ? tap(inner.sealed, { onError: () => note(inner) }) : inner.sealed;
  };
  const select = (argument: Argument): Producer<ElementOf<S>> => {
    const result = selector(argument);
    return seen === 'observable' && result instanceof Source ? result.sealed : examine(result);
  };
  return traitOf<Either<K, KindOf<S>>>(seen, () => either(outer.current, seen)).wrap(apply(source.sealed, select));
}

import { checkFunction, misuse } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { hasMethod, noop } from '../kernel/values.js';
import { witnessErrors } from '../operators/contain-errors.js';
import type { Select } from '../operators/merge.js';
import { fromForeign, type Subscribable } from '../sources/foreign.js';
import { fromPromise } from '../sources/promise.js';
import { isPullable, type Pullable, pull, type ReadableStreamLike } from '../sources/pull.js';
import {
  type Either,
  either,
  type InfallibleKind,
  isInfallible,
  type Kind,
  type OneShotKind,
  sequenced,
} from './kinds.js';
import { Sequence } from './sequence.js';
import type { Of, Trait } from './trait.js';

/** What can stand for a sequence: any trait, a promise, an async iterable, a stream or another library's Observable. */
export type SourceLike<T = unknown> = Sequence<T> | PromiseLike<T> | Pullable<T> | Subscribable<T>;

/** The elements of `S`. */
export type ElementOf<S> =
  S extends Sequence<infer T>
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
  S extends Sequence<unknown, infer K> ? K : S extends PromiseLike<unknown> ? 'single' : 'observable';

/** The sequences that keep the promise of `K`, and so may go into its statics. */
export type Admissible<K extends Kind, T = unknown> = {
  observable: SourceLike<T>;
  single: Sequence<T, 'single'> | PromiseLike<T>;
  maybe: Sequence<T, OneShotKind> | PromiseLike<T>;
  completable: Sequence<T, 'completable'>;
  infallible: Sequence<T, InfallibleKind>;
  driver: Sequence<T, InfallibleKind>;
  signal: Sequence<T, InfallibleKind>;
}[K];

// A signature that takes sequences infers their type `S`, from which the compiler cannot work backwards to a literal such
// as `{ type: 'done' }`. So it also has a type parameter `Wanted`, for the elements. `Expecting` reads that from the
// place where the result goes, or else the caller may state it, and `Like` hands it on to the arguments. `S` needs a
// default, if only `never`: without one, the arguments would be read against its constraint instead.

/**
 * Lets the compiler take `Wanted` from the type that the result must have, and then vanishes. It waits on `Unset`, a
 * type parameter that nothing infers: any other might be the caller's own, and leave this in the result for good.
 */
export type Expecting<Wanted, Unset> = Unset extends unknown ? never : Sequence<Wanted>;

/** An argument of the type `S`, whose literals take their types from `Wanted`. */
export type Like<K extends Kind, Wanted, S> =
  | S
  | NoInfer<Admissible<K, Wanted>>
  // Nothing is of this type, but an async function takes its literals' types from it.
  | (PromiseLike<NoInfer<Wanted>> & Sequence<never, never>);

/** What `S` is if the caller states `Wanted`: that itself if it is a sequence, or else any that has such elements. */
export type Stated<K extends Kind, Wanted> = [Wanted] extends [SourceLike] ? Wanted : Admissible<K, Wanted>;

/** The same, among the sequences that may go into the statics of `K`. */
export type Admitted<K extends Kind, Wanted> = Extract<Stated<K, Wanted>, Admissible<K>>;

/** What comes of flattening inners of type `S` into the trait `K`. */
export type Flattened<K extends Kind, S> = Of<Either<K, KindOf<S>>, ElementOf<S>>;

/** What is known of an operand's promise. */
export type Promised = Pick<Trait, 'kind' | 'current' | 'latest' | 'revise'> & { readonly bases?: readonly Promised[] };

/** All that an operator needs of a sequence that it is given. Elver's own sequences are operands as they are. */
export interface Operand<T> {
  readonly producer: Producer<T>;
  readonly sealed: Producer<T>;
  readonly trait: Promised;
}

export function asOperand(input: unknown): Operand<unknown> | undefined {
  if (input instanceof Sequence) return input;
  if (hasMethod(input, 'then')) return operandOf('single', fromPromise(input as PromiseLike<unknown>));
  const producer = fromForeign(input) ?? (isPullable(input) ? pull(input) : undefined);
  return producer && operandOf('observable', producer);
}

function operandOf(kind: Kind, producer: Producer<unknown>): Operand<unknown> {
  return { producer, sealed: producer, trait: { kind, current: kind, latest: kind } };
}

export function toOperand<S>(operator: string, name: string, input: S): Operand<ElementOf<S>> {
  const operand = asOperand(input);
  if (!operand) throw misuse(operator, name, 'a sequence', input);
  return operand as Operand<ElementOf<S>>;
}

/** Applies an operator that has a second source. `rule` gives the result's trait from the two that go in. */
export function joinWith<T, S, Result extends Kind, R>(
  operator: string,
  source: Sequence<T>,
  input: Like<Kind, unknown, S>,
  rule: (kind: Kind, other: Kind) => Kind,
  apply: (source: Producer<T>, other: Producer<ElementOf<S>>) => Producer<R>,
): Of<Result, R> {
  const other = toOperand(operator, 'other', input as S);
  const trait = source.trait.with<Result>(other.trait, rule);
  const joined = apply(trait.admit(source), trait.admit(other));
  // Sources that run in turn must meet their neighbours directly, or a long fold of them would grow the stack.
  return rule === sequenced ? trait.wrap(joined) : trait.settle(joined);
}

/** Applies an operator whose `selector` returns sequences. The result's trait follows those that turn up. */
export function flatten<T, K extends Kind, Argument, S, R>(
  operator: string,
  source: Sequence<T, K>,
  selector: (argument: Argument) => Like<Kind, unknown, S>,
  apply: (source: Producer<T>, select: Select<Argument, ElementOf<S>>) => Producer<R>,
): Of<Either<K, KindOf<S>>, R> {
  checkFunction(operator, 'selector', selector);
  const outer = source.trait;
  let seen = outer.kind;
  const note = (inner: Operand<unknown>): void => {
    seen = either(seen, inner.trait.current);
  };
  const examine = (result: S): Producer<ElementOf<S>> => {
    const inner = toOperand(operator, "the selector's result", result);
    // A promise that must wait its turn may reject meanwhile. That is not unhandled: its turn will deliver it.
    if (inner !== result && result instanceof Promise) result.catch(noop);
    note(inner);
    const mayYetFail = inner.trait.revise && isInfallible(inner.trait.kind);
    return mayYetFail ? witnessErrors(inner.sealed, () => (seen = 'observable')) : inner.sealed;
  };
  const select = (argument: Argument): Producer<ElementOf<S>> => {
    const result = selector(argument) as S;
    const isNoNews =
      result instanceof Sequence && (seen === 'observable' || (result.trait.kind === seen && !result.trait.revise));
    return isNoNews ? result.sealed : examine(result);
  };
  const trait = outer.all[seen as Either<K, KindOf<S>>].until(() => either(outer.latest, seen), outer);
  return trait.wrap(apply(source.sealed, select));
}

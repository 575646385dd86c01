import { checkFunction } from '../kernel/arguments.js';
import { captureCallSite } from '../kernel/call-sites.js';
import { Hooks } from '../kernel/hooks.js';
import type { Producer } from '../kernel/sink.js';
import { containErrors } from '../operators/contain-errors.js';
import type { Kind } from './kinds.js';
import type { Observable } from './observable.js';
import { TRAITS, type Trait } from './trait.js';

declare const types: unique symbol;

/** Where each sequence was built, while `Hooks.recordCallSites` is on. */
export const buildSites: WeakMap<object, string> = new WeakMap();

/** A sequence of `T` of any trait. Use it for a parameter that should take them all. */
export abstract class Source<out T, out K extends Kind = Kind> {
  /** Exists only for the compiler, which tells the traits apart by it. */
  declare readonly [types]: { readonly element: T; readonly kind: K };
  /** @internal */
  readonly producer: Producer<T>;
  /** @internal */
  readonly trait: Trait<K>;

  /** Sequences come from `create` and the other statics. */
  constructor(producer: Producer<T>, trait: Trait<K>) {
    this.producer = producer;
    this.trait = trait;
    // One test and a call, which keeps this constructor small enough to be inlined.
    if (Hooks.recordCallSites || interopKey() !== adoptedKey) attendTo(this);
  }

  /** @internal The producer, made to keep the trait's promise even if a callback throws. */
  get sealed(): Producer<T> {
    if (this.trait.kind !== 'infallible') return this.producer;
    return containErrors(this.producer, this.trait.containment(buildSites.get(this)));
  }

  /**
   * The same sequence as a plain Observable, without its trait or, for a subject, its observer side.
   *
   * @example
   * ```ts
   * const reply = Single.just('ok').delay(200);
   * reply.asObservable();
   * // → 'ok'
   * ```
   */
  asObservable(): Observable<T> {
    return TRAITS.observable.wrap(this.sealed);
  }

  /**
   * Passes this sequence through functions, left to right: `x.pipe(f, g)` is `g(f(x))`.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * const doubled = (source: Observable<number>) => source.map((n) => n * 2);
   * numbers.pipe(doubled, doubled);
   * // → 0, 4, 8
   * ```
   */
  pipe(): this;
  pipe<A>(a: Step<this, A>): A;
  pipe<A, B>(a: Step<this, A>, b: Step<A, B>): B;
  pipe<A, B, C>(a: Step<this, A>, b: Step<A, B>, c: Step<B, C>): C;
  pipe<A, B, C, D>(a: Step<this, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>): D;
  pipe<A, B, C, D, E>(a: Step<this, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>): E;
  pipe<A, B, C, D, E, F>(
    a: Step<this, A>,
    b: Step<A, B>,
    c: Step<B, C>,
    d: Step<C, D>,
    e: Step<D, E>,
    f: Step<E, F>,
  ): F;
  pipe<A, B, C, D, E, F, G>(
    a: Step<this, A>,
    b: Step<A, B>,
    c: Step<B, C>,
    d: Step<C, D>,
    e: Step<D, E>,
    f: Step<E, F>,
    g: Step<F, G>,
  ): G;
  pipe<A, B, C, D, E, F, G, H>(
    a: Step<this, A>,
    b: Step<A, B>,
    c: Step<B, C>,
    d: Step<C, D>,
    e: Step<D, E>,
    f: Step<E, F>,
    g: Step<F, G>,
    h: Step<G, H>,
  ): H;
  pipe(...steps: Step<never, unknown>[]): unknown {
    for (const step of steps) checkFunction('pipe', 'each step', step);
    return steps.reduce((value: unknown, step) => step(value as never), this);
  }
}

type Step<In, Out> = (input: In) => Out;

function interopKey(): symbol | undefined {
  return (Symbol as { observable?: symbol }).observable;
}

let adoptedKey = interopKey();

/** The rare work of making a sequence. */
function attendTo(source: object): void {
  if (Hooks.recordCallSites) buildSites.set(source, captureCallSite());
  // A polyfill that is loaded after Elver brings a key of its own, which is then the only one that RxJS looks for.
  adoptedKey = interopKey();
  if (adoptedKey) Reflect.set(Source.prototype, adoptedKey, Reflect.get(source, '@@observable'));
}

import { checkFunction } from '../kernel/arguments.js';
import type { Kind } from './kinds.js';
import { Subscribing } from './methods/subscribing.js';
import type { Sequence, types } from './sequence.js';

/**
 * A sequence of `T` of any trait, with the operators that they all have. Use it for a parameter that should take them
 * all.
 *
 * @example
 * ```ts
 * const shout = (words: Source<string>) => words.map((word) => word.toUpperCase());
 * shout(Single.just('hi'));
 * // → 'HI'
 * ```
 *
 * @droppable
 */
export abstract class Source<out T, out K extends Kind = Kind> extends Subscribing<T, K> {
  /** Stated again so that it comes first, and the compiler tells two traits apart before it compares their methods. */
  declare readonly [types]: Sequence<T, K>[typeof types];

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
    return steps.reduce(applyStep, this);
  }
}

type Step<In, Out> = (input: In) => Out;

function applyStep(input: unknown, step: Step<never, unknown>): unknown {
  try {
    return step(input as never);
  } catch (cause) {
    // RxJS's operators look like any function, and give themselves away only by asking the sequence for `lift`.
    if (!(cause instanceof TypeError && /Unable to lift|\.lift is not/.test(cause.message))) throw cause;
    throw new TypeError("pipe: a step is an RxJS operator: use Elver's method, or RxJS's from(sequence)", { cause });
  }
}

import { checkFunction, misuse } from '../../kernel/arguments.js';
import type { Teardown } from '../../kernel/disposable.js';
import type { Producer } from '../../kernel/sink.js';
import { hasMethod } from '../../kernel/values.js';
import { ignoreElements } from '../../operators/filter.js';
import { observeOn } from '../../operators/observe-on.js';
import type { Scheduler } from '../../schedulers/scheduler.js';
import { create, type Emitter, type OptionalTeardown } from '../../sources/create.js';
import { deferred, using } from '../../sources/deferred.js';
import { never } from '../../sources/immediate.js';
import { fromIterable } from '../../sources/sequences.js';
import {
  type Admissible,
  type Admitted,
  asOperand,
  type ElementOf,
  type Expecting,
  type Like,
  toOperand,
} from '../inputs.js';
import { isOneShot, type Kind, type OneShotKind } from '../kinds.js';
import type { Of, Trait } from '../trait.js';

/** What `create` hands out on the trait `K`: only the means to keep its promise. */
type EmitterOf<K extends Kind, T> = Pick<
  Emitter<T>,
  | 'isDisposed'
  | 'signal'
  | {
      observable: 'onNext' | 'onError' | 'onCompleted';
      single: 'onSuccess' | 'onFailure';
      maybe: 'onSuccess' | 'onError' | 'onCompleted';
      completable: 'onError' | 'onCompleted';
      infallible: 'onNext' | 'onCompleted';
      driver: 'onNext' | 'onCompleted';
      signal: 'onNext' | 'onCompleted';
    }[K]
>;

/** The statics with which every trait makes a sequence. */
export interface Creating<K extends Kind> {
  /**
   * Makes a sequence that calls `subscribe` for each subscriber. What that returns, a function or a disposable, is run
   * or disposed when the subscription is over.
   *
   * @example
   * ```ts
   * Observable.create<string>((observer) => {
   *   observer.onNext('a');
   *   observer.onCompleted();
   *   return () => console.log('released');
   * });
   * // → released
   * // → 'a'
   * ```
   */
  create<T>(subscribe: (observer: EmitterOf<K, T>) => OptionalTeardown): Of<K, T>;

  /**
   * Emits what `input` holds: an iterable, a promise, an async iterable, a `ReadableStream` or another library's
   * Observable. Disposal is passed on to it. A trait takes only the inputs that keep its promise.
   *
   * @example
   * ```ts
   * Observable.from(new Set([1, 2, 2, 3]));
   * // → 1, 2, 3
   * ```
   */
  from<S extends Admissible<K> | (K extends 'completable' ? PromiseLike<unknown> : never)>(
    input: S,
    scheduler?: Scheduler,
  ): Of<K, ElementOf<S>>;
  from<T>(input: Admissible<K, T> | (K extends OneShotKind ? never : Iterable<T>), scheduler?: Scheduler): Of<K, T>;

  /**
   * Sends nothing, ever.
   *
   * @example
   * ```ts
   * Observable.never();
   * // → nothing
   * ```
   */
  never<T = never>(): Of<K, T>;

  /**
   * Calls `factory` for each subscriber, and subscribes to what it returns.
   *
   * @example
   * ```ts
   * let attempt = 0;
   * Observable.deferred(() => (++attempt < 3 ? Observable.error('busy') : Observable.just(attempt))).retry();
   * // → 3
   * ```
   */
  deferred<Wanted = never, S extends Admissible<K> = Admitted<K, Wanted>, Unset = never>(
    factory: () => Like<K, Wanted, S>,
  ): Of<K, ElementOf<S>> | Expecting<Wanted, Unset>;

  /**
   * Like `deferred`, with a resource that is made for each subscription and disposed with it.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * Observable.using(() => Disposables.create(() => console.log('closed')), () => numbers);
   * // → closed
   * // → 0, 1, 2
   * ```
   */
  using<Resource extends Teardown, Wanted = never, S extends Admissible<K> = Admitted<K, Wanted>, Unset = never>(
    resourceFactory: () => Resource,
    factory: (resource: Resource) => Like<K, Wanted, S>,
  ): Of<K, ElementOf<S>> | Expecting<Wanted, Unset>;
}

export function creating<K extends Kind>(trait: Trait<K>): Creating<K> {
  /** @droppable */
  return {
    create: (subscribe) => trait.wrap(deliveredOn(trait.scheduler, create(subscribe))),
    from: (input: unknown, scheduler = trait.scheduler) => trait.wrap(contentsOf(input, trait, scheduler)),
    never: <T>() => trait.wrap<T>(never),
    deferred(factory) {
      checkFunction('deferred', 'factory', factory);
      return trait.wrap(deferred(() => resultOf('deferred', trait, factory())));
    },
    using(resourceFactory, factory) {
      checkFunction('using', 'resourceFactory', resourceFactory);
      checkFunction('using', 'factory', factory);
      return trait.wrap(using(resourceFactory, (resource) => resultOf('using', trait, factory(resource))));
    },
  };
}

function resultOf(operator: string, trait: Trait, result: unknown): Producer<never> {
  return trait.admit(toOperand(operator, "the factory's result", result));
}

function contentsOf(input: unknown, trait: Trait, scheduler: Scheduler | undefined): Producer<unknown> {
  const source = Array.isArray(input) ? undefined : asOperand(input);
  if (source) {
    return deliveredOn(scheduler, trait.kind === 'completable' ? ignoreElements(source.sealed) : trait.admit(source));
  }
  if (isOneShot(trait.kind)) throw misuse('from', 'input', 'a promise', input);
  if (!hasMethod(input, Symbol.iterator)) throw misuse('from', 'input', 'an iterable, a promise or a sequence', input);
  return fromIterable(input as Iterable<unknown>, scheduler);
}

function deliveredOn<T>(scheduler: Scheduler | undefined, producer: Producer<T>): Producer<T> {
  return scheduler ? observeOn(producer, scheduler) : producer;
}

import { checkFunction, checkOptions, misuse } from '../../kernel/arguments.js';
import type { Teardown } from '../../kernel/disposable.js';
import type { Producer } from '../../kernel/sink.js';
import { hasMethod } from '../../kernel/values.js';
import { filter, ignoreElements } from '../../operators/filter.js';
import { fromPull } from '../../operators/from-pull.js';
import { observeOn } from '../../operators/observe-on.js';
import { subscribeOn } from '../../operators/subscribe-on.js';
import type { Scheduler } from '../../schedulers/scheduler.js';
import { create, type Emitter, type OptionalTeardown } from '../../sources/create.js';
import { deferred, using } from '../../sources/deferred.js';
import { empty, failure, just, never } from '../../sources/immediate.js';
import { fromAsync } from '../../sources/promise.js';
import { isPullable, type Pullable } from '../../sources/pull.js';
import { fromIterable, generate, range, repeatElement } from '../../sources/sequences.js';
import { timer } from '../../sources/timer.js';
import { asSource, type ElementOf, type SourceLike, toSource } from '../inputs.js';
import { type InfallibleKind, isOneShot, type Kind, type OneShotKind } from '../kinds.js';
import type { Source } from '../source.js';
import type { Of, Trait } from '../trait.js';

/** The sequences that keep the promise of `K`, and so may go into its statics. */
export type Admissible<K extends Kind, T = unknown> = {
  observable: SourceLike<T>;
  single: Source<T, 'single'> | PromiseLike<T>;
  maybe: Source<T, OneShotKind> | PromiseLike<T>;
  completable: Source<T, 'completable'>;
  infallible: Source<T, InfallibleKind>;
  driver: Source<T, InfallibleKind>;
  signal: Source<T, InfallibleKind>;
}[K];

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

/** The statics that make a sequence from scratch. Each trait takes those that keep its promise. */
export class Creating<K extends Kind> {
  /** @internal */
  readonly trait: Trait<K>;

  /** @internal */
  constructor(trait: Trait<K>) {
    this.trait = trait;
  }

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
  create<T>(subscribe: (observer: EmitterOf<K, T>) => OptionalTeardown): Of<K, T> {
    const { scheduler } = this.trait;
    const created = create<T>(subscribe);
    return this.trait.wrap(scheduler ? observeOn(created, scheduler) : created);
  }

  /**
   * Emits `element` and completes: inside the subscribe call, unless given a scheduler.
   *
   * @example
   * ```ts
   * Observable.just('a');
   * // → 'a'
   * ```
   */
  just<T>(element: T, scheduler?: Scheduler): Of<K, T> {
    return this.trait.wrap(scheduler ? fromIterable([element], scheduler) : startingOn(this.trait, just(element)));
  }

  /**
   * Emits `elements` and completes.
   *
   * @example
   * ```ts
   * Observable.of('a', 'b', 'c');
   * // → 'a', 'b', 'c'
   * ```
   */
  of<T = never>(...elements: T[]): Of<K, T>;
  of<Elements extends unknown[]>(...elements: Elements): Of<K, Elements[number]>;
  of<T>(...elements: T[]): Of<K, T> {
    return this.trait.wrap(fromIterable(elements, this.trait.scheduler));
  }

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
  from(input: unknown, scheduler: Scheduler | undefined = this.trait.scheduler): unknown {
    const source = Array.isArray(input) ? undefined : asSource(input);
    if (source) {
      const kept = this.trait.kind === 'completable' ? ignoreElements(source.sealed) : this.trait.admit(source);
      return this.trait.wrap(scheduler ? observeOn(kept, scheduler) : kept);
    }
    if (!hasMethod(input, Symbol.iterator) || isOneShot(this.trait.kind)) {
      throw misuse(
        'from',
        'input',
        isOneShot(this.trait.kind) ? 'a promise' : 'an iterable, a promise or a sequence',
        input,
      );
    }
    return this.trait.wrap(fromIterable(input as Iterable<unknown>, scheduler));
  }

  /**
   * Emits `element` unless it is `null` or `undefined`, and completes.
   *
   * @example
   * ```ts
   * Observable.fromOptional(['a', 'b'].at(5));
   * // → nothing
   * ```
   */
  fromOptional<T>(element: T, scheduler?: Scheduler): Of<K, NonNullable<T>> {
    if (element !== null && element !== undefined) return this.just(element, scheduler);
    return scheduler ? this.trait.wrap(fromIterable([], scheduler)) : this.empty();
  }

  /**
   * Runs `project` on the items of `input`, `concurrency` at a time (one by default), and emits the results. It takes
   * the next item only when there is room, so an input of any size is processed in bounded memory.
   *
   * @example
   * ```ts
   * async function* jobs() {
   *   yield* ['a', 'b', 'c'];
   * }
   * Observable.fromPull(jobs(), (job) => Single.just(job).delay(200), { concurrency: 2 });
   * // → 'a', 'b', 'c'
   * ```
   */
  fromPull<T, S extends Admissible<K>>(
    input: Pullable<T>,
    project: (item: T) => S,
    options: { concurrency?: number | undefined } = {},
  ): Of<K, ElementOf<S>> {
    if (!isPullable(input)) throw misuse('fromPull', 'input', 'an async iterable or a ReadableStream', input);
    checkFunction('fromPull', 'project', project);
    const select = (item: T): Producer<ElementOf<S>> => toSource('fromPull', "project's result", project(item)).sealed;
    return this.trait.wrap(fromPull(input, select, checkOptions('fromPull', options).concurrency ?? 1));
  }

  /**
   * Calls `work` for each subscriber and gives the outcome of its promise. Disposal before then aborts `signal`.
   * A Maybe completes without an element if the result is `undefined`.
   *
   * @example
   * ```ts
   * Single.fromAsync(async (signal) => (signal.aborted ? 'cancelled' : 'done'));
   * // → 'done'
   * ```
   */
  fromAsync<T>(work: (signal: AbortSignal) => PromiseLike<T>): Of<K, K extends 'maybe' ? Exclude<T, undefined> : T> {
    const outcome = fromAsync(work);
    const { kind } = this.trait;
    const kept = kind === 'single' ? outcome : filter(outcome, (result) => kind === 'maybe' && result !== undefined);
    return this.trait.wrap(kept as Producer<never>);
  }

  /**
   * Completes at once.
   *
   * @example
   * ```ts
   * Observable.empty();
   * // → nothing
   * ```
   */
  empty<T = never>(): Of<K, T> {
    return this.trait.wrap<T>(startingOn(this.trait, empty));
  }

  /**
   * Sends nothing, ever.
   *
   * @example
   * ```ts
   * Observable.never();
   * // → nothing
   * ```
   */
  never<T = never>(): Of<K, T> {
    return this.trait.wrap<T>(never);
  }

  /**
   * Fails at once with `error`.
   *
   * @example
   * ```ts
   * Observable.error(new Error('offline'));
   * // → error: offline
   * ```
   */
  error<T = never>(error: unknown): Of<K, T> {
    return this.trait.wrap<T>(failure(error));
  }

  /**
   * Counts up from `start`, `count` numbers in all.
   *
   * @example
   * ```ts
   * Observable.range(5, 3);
   * // → 5, 6, 7
   * ```
   */
  range(start: number, count: number, scheduler?: Scheduler): Of<K, number> {
    return this.trait.wrap(range(start, count, scheduler ?? this.trait.scheduler));
  }

  /**
   * Emits `element` without end.
   *
   * @example
   * ```ts
   * Observable.repeatElement('a').take(3);
   * // → 'a', 'a', 'a'
   * ```
   */
  repeatElement<T>(element: T, scheduler?: Scheduler): Of<K, T> {
    return this.trait.wrap(repeatElement(element, scheduler ?? this.trait.scheduler));
  }

  /**
   * Emits the states of a `for` loop: from `initial`, while `condition` holds, stepping by `iterate`.
   *
   * @example
   * ```ts
   * Observable.generate(1, (n) => n < 10, (n) => n * 2);
   * // → 1, 2, 4, 8
   * ```
   */
  generate<T>(initial: T, condition: (state: T) => boolean, iterate: (state: T) => T, scheduler?: Scheduler): Of<K, T> {
    return this.trait.wrap(generate(initial, condition, iterate, scheduler ?? this.trait.scheduler));
  }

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
  deferred<S extends Admissible<K>>(factory: () => S): Of<K, ElementOf<S>> {
    checkFunction('deferred', 'factory', factory);
    return this.trait.wrap(deferred(() => this.trait.admit(toSource('deferred', "the factory's result", factory()))));
  }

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
  using<Resource extends Teardown, S extends Admissible<K>>(
    resourceFactory: () => Resource,
    factory: (resource: Resource) => S,
  ): Of<K, ElementOf<S>> {
    checkFunction('using', 'resourceFactory', resourceFactory);
    checkFunction('using', 'factory', factory);
    return this.trait.wrap(
      using(resourceFactory, (resource) =>
        this.trait.admit(toSource('using', "the factory's result", factory(resource))),
      ),
    );
  }

  /**
   * Emits 0, 1, 2 and so on, one every `period` milliseconds. It does not drift, and does not burst after a stall.
   *
   * @example
   * ```ts
   * Observable.interval(100).take(5);
   * // → 0, 1, 2, 3, 4
   * ```
   */
  interval(period: number, scheduler?: Scheduler): Of<K, number> {
    return this.trait.wrap(timer(period, period, scheduler ?? this.trait.scheduler, 'interval'));
  }

  /**
   * Emits 0 after `due` milliseconds. Then it completes or, given a `period`, goes on like `interval`.
   *
   * @example
   * ```ts
   * Observable.timer(300, { period: 100 }).take(3);
   * // → 0, 1, 2
   * ```
   */
  timer(
    due: number,
    options: { period?: (K extends OneShotKind ? never : number) | undefined; scheduler?: Scheduler | undefined } = {},
  ): Of<K, number> {
    const { period, scheduler = this.trait.scheduler } = checkOptions('timer', options);
    if (period !== undefined && isOneShot(this.trait.kind))
      throw misuse('timer', 'period', 'left out on this trait', period);
    return this.trait.wrap(timer(due, period, scheduler));
  }
}

/** Under `SharingScheduler.mock`, even a Driver's immediate sources start on the mock scheduler. */
function startingOn<T>({ scheduler }: Trait, producer: Producer<T>): Producer<T> {
  return scheduler ? subscribeOn(producer, scheduler) : producer;
}

import type { Producer } from '../kernel/sink.js';
import type { Kind } from './kinds.js';
import * as oneShots from './one-shots.js';
import {
  type CompletableStatics,
  completableStatics,
  type MaybeStatics,
  maybeStatics,
  type ObservableStatics,
  observableStatics,
  type SingleStatics,
  type StreamStatics,
  singleStatics,
  streamStatics,
} from './statics/by-trait.js';
import * as streams from './streams.js';
import { TRAITS } from './table.js';
import type { Of, Trait } from './trait.js';

// Each trait as users have it: its class, with its statics. A program ships the statics of only those that it imports.

export { TRAITS, toSource } from './table.js';

/** The class of the trait `K`, with its statics: `ClassOf<'driver'>` is `typeof Driver`. */
export type ClassOf<K extends Kind> = (K extends 'completable' ? CompletableConstructor : Constructor<K>) & Statics[K];

interface Constructor<K extends Kind> {
  new <T>(producer: Producer<T>, trait: Trait<K>): Of<K, T>;
  // biome-ignore lint/suspicious/noExplicitAny: the compiler gives every generic class this, and `instanceof` reads it
  readonly prototype: Of<K, any>;
}

interface CompletableConstructor {
  new (producer: Producer<never>, trait: Trait<'completable'>): Completable;
  readonly prototype: Completable;
}

interface Statics {
  observable: ObservableStatics;
  single: SingleStatics;
  maybe: MaybeStatics;
  completable: CompletableStatics;
  infallible: StreamStatics<'infallible'>;
  driver: StreamStatics<'driver'>;
  signal: StreamStatics<'signal'>;
}

/**
 * A sequence of any number of elements, which may complete or fail. Nothing runs until it is subscribed.
 *
 * @example
 * ```ts
 * Observable.of(1, 2, 3).map((n) => n * 10);
 * // → 10, 20, 30
 * ```
 */
export interface Observable<out T> extends streams.Observable<T> {}
export const Observable: ClassOf<'observable'> = /* @__PURE__ */ Object.assign(
  streams.Observable,
  /* @__PURE__ */ observableStatics(TRAITS.observable),
);

/** Exactly one element, or an error: a promise that is lazy, can be cancelled and can run again. */
export interface Single<out T> extends oneShots.Single<T> {}
export const Single: ClassOf<'single'> = /* @__PURE__ */ Object.assign(
  oneShots.Single,
  /* @__PURE__ */ singleStatics(TRAITS.single),
);

/** At most one element, or an error. */
export interface Maybe<out T> extends oneShots.Maybe<T> {}
export const Maybe: ClassOf<'maybe'> = /* @__PURE__ */ Object.assign(
  oneShots.Maybe,
  /* @__PURE__ */ maybeStatics(TRAITS.maybe),
);

/** Work with no result: it completes, or fails. */
export interface Completable extends oneShots.Completable {}
export const Completable: ClassOf<'completable'> = /* @__PURE__ */ Object.assign(
  oneShots.Completable,
  /* @__PURE__ */ completableStatics(TRAITS.completable),
);

/**
 * A sequence that never fails. If a callback of one of its operators throws, the error goes to
 * `Hooks.onUnhandledError` and the sequence completes.
 */
export interface Infallible<out T> extends streams.Infallible<T> {}
export const Infallible: ClassOf<'infallible'> = /* @__PURE__ */ Object.assign(
  streams.Infallible,
  /* @__PURE__ */ streamStatics(TRAITS.infallible),
);

/**
 * State for an interface. It never fails, runs once for all its subscribers, and replays its latest element to a
 * newcomer. It delivers synchronously, and never re-entrantly.
 */
export interface Driver<out T> extends streams.Driver<T> {}
export const Driver: ClassOf<'driver'> = /* @__PURE__ */ Object.assign(
  streams.Driver,
  /* @__PURE__ */ streamStatics(TRAITS.driver),
);

/**
 * Events for an interface. It never fails, runs once for all its subscribers, and replays nothing. It delivers
 * synchronously, and never re-entrantly.
 */
export interface Signal<out T> extends streams.Signal<T> {}
export const Signal: ClassOf<'signal'> = /* @__PURE__ */ Object.assign(
  streams.Signal,
  /* @__PURE__ */ streamStatics(TRAITS.signal),
);

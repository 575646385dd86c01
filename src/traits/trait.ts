import { describeCallSites } from '../kernel/call-sites.js';
import { recordCallSite, reportFrom } from '../kernel/hooks.js';
import { replaying } from '../kernel/replay.js';
import type { Producer } from '../kernel/sink.js';
import { noop } from '../kernel/values.js';
import { type Containment, oneOutcome } from '../operators/contain-errors.js';
import { Multicast } from '../operators/multicast.js';
import { overrides } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import type { Completable } from './completable.js';
import type { Driver } from './driver.js';
import type { Infallible } from './infallible.js';
import { type After, after, type Change, isInfallible, isOneShot, type Kind } from './kinds.js';
import type { Maybe } from './maybe.js';
import type { Observable } from './observable.js';
import type { Signal } from './signal.js';
import type { Single } from './single.js';
import type { Source } from './source.js';

interface ClassByKind<T> {
  observable: Observable<T>;
  single: Single<T>;
  maybe: Maybe<T>;
  completable: Completable;
  infallible: Infallible<T>;
  driver: Driver<T>;
  signal: Signal<T>;
}

/** The type of the trait `K` with elements `T`. */
export type Of<K extends Kind, T> = ClassByKind<T>[K];

/**
 * What the running program knows of a sequence's promise, and the one place where sequences are made.
 *
 * The result of `flatMap` depends on what its selector returns, which the compiler knows and the program only finds
 * out. Such a trait is provisional: `kind` is the best case, and `current` follows what has been seen so far.
 */
export class Trait<out K extends Kind = Kind> {
  /** Set once the classes exist: they inherit methods that return one another. */
  make: (producer: Producer<unknown>, trait: Trait<never>) => unknown = noop;
  /** How many elements it replays, if it is shared. */
  private readonly replay: number | undefined;

  constructor(
    readonly kind: Kind,
    readonly revise?: () => Kind,
  ) {
    this.replay = kind === 'driver' ? 1 : kind === 'signal' ? 0 : undefined;
  }

  get current(): Kind {
    return this.revise ? this.revise() : this.kind;
  }

  /** The scheduler that a test has given to this trait, if any. */
  get scheduler(): Scheduler | undefined {
    return this.replay === undefined ? undefined : overrides.sharing;
  }

  /** Makes a sequence of this trait. */
  wrap<T>(producer: Producer<T>): Of<K, T> {
    const { replay, make } = this;
    const trait = this as Trait as Trait<never>;
    return (replay === undefined ? make(producer, trait) : make(this.share(producer, replay), trait)) as Of<K, T>;
  }

  /** Like `wrap`, for an operator that can still fail, or switch sources, after the element of a Single or Maybe. */
  settle<T>(producer: Producer<T>): Of<K, T> {
    const hasOneElement = this.kind === 'single' || this.kind === 'maybe';
    return this.wrap(hasOneElement ? oneOutcome(producer, () => isOneShot(this.current)) : producer);
  }

  after<C extends Change>(change: C): Trait<After<K, C>> {
    return (this.kind === 'observable' ? this : this.changed(change)) as Trait<After<K, C>>;
  }

  // These two stand apart from `wrap` and `after` because a function that makes a closure allocates at every call.

  private share<T>(producer: Producer<T>, replay: number): Producer<T> {
    return new Multicast(producer, () => replaying<T>(replay), this.containment());
  }

  private changed(change: Change): Trait {
    return traitOf(after(this.kind, change), this.revise && (() => after(this.current, change)));
  }

  /** The trait that `rule` gives for this one and `other`. */
  with<Result extends Kind>(other: Trait, rule: (kind: Kind, other: Kind) => Kind): Trait<Result> {
    return traitOf(
      rule(this.kind, other.kind),
      (this.revise ?? other.revise) && (() => rule(this.current, other.current)),
    );
  }

  /**
   * The producer to use for `source` in a sequence of this trait. Among traits that cannot fail, a callback's throw
   * travels as an error and ends the whole chain; it is reported only where it would leave them.
   */
  admit<T>(source: Source<T>): Producer<T> {
    return isInfallible(this.kind) ? source.producer : source.sealed;
  }

  /** Reports an error instead of letting it out, unless this trait has turned out to be one that may fail. */
  containment(builtAt = recordCallSite()): Containment {
    return (error, subscribedAt) => {
      const isContained = isInfallible(this.current);
      if (isContained) reportFrom(describeCallSites(builtAt, subscribedAt), error);
      return isContained;
    };
  }
}

export const TRAITS: { readonly [K in Kind]: Trait<K> } = {
  observable: new Trait('observable'),
  single: new Trait('single'),
  maybe: new Trait('maybe'),
  completable: new Trait('completable'),
  infallible: new Trait('infallible'),
  driver: new Trait('driver'),
  signal: new Trait('signal'),
};

/** The trait `kind`; provisional if `revise` is given and it has a promise to lose. */
export function traitOf<K extends Kind>(kind: Kind, revise?: () => Kind): Trait<K> {
  if (!revise || kind === 'observable') return TRAITS[kind] as Trait<K>;
  const provisional = new Trait<K>(kind, revise);
  provisional.make = TRAITS[kind].make;
  return provisional;
}

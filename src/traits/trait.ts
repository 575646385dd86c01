import { describeCallSites } from '../kernel/call-sites.js';
import { recordCallSite, reportFrom } from '../kernel/hooks.js';
import type { Producer } from '../kernel/sink.js';
import { type Containment, oneOutcome } from '../operators/contain-errors.js';
import { overrides } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import type { Completable, Driver, Infallible, Maybe, Observable, Signal, Single } from './index.js';
import type { Operand, Promised } from './inputs.js';
import {
  type After,
  after,
  type Change,
  type Exactly,
  type InfallibleKind,
  isInfallible,
  isOneShot,
  type Kind,
  type OneShotKind,
} from './kinds.js';
import type { Source } from './source.js';

interface TypeByKind<T> {
  observable: Observable<T>;
  single: Single<T>;
  maybe: Maybe<T>;
  completable: Completable;
  infallible: Infallible<T>;
  driver: Driver<T>;
  signal: Signal<T>;
  several: Source<T>;
}

/** The type of the trait `K` with elements `T`: `Of<'driver', T>` is `Driver<T>`, and `Of<Kind, T>` is `Source<T>`. */
export type Of<K extends Kind, T> = TypeByKind<T>[[K] extends [OneShotKind | InfallibleKind] ? K : Exactly<K>];

/** Every trait, by its name. */
export type Traits = { readonly [K in Kind]: Trait<K> };

/** Makes an instance of a trait's class. */
export type Make = (producer: Producer<never>, trait: Trait<never>) => unknown;

/**
 * What the running program knows of a sequence's promise, and the one place where sequences are made.
 *
 * The result of `flatMap` depends on what its selector returns, which the compiler knows and the program only finds
 * out. Such a trait is provisional: `kind` is the best case, and `current` follows what has been seen so far.
 *
 * @droppable
 */
export class Trait<out K extends Kind = Kind> {
  /** What `current` was when last asked. */
  latest: Kind;

  constructor(
    readonly kind: Kind,
    private readonly make: Make,
    private readonly table: () => Traits,
    readonly revise?: () => Kind,
    /** The traits whose `latest` is read by `revise`. */
    readonly bases: readonly Promised[] = [],
  ) {
    this.latest = kind;
  }

  get current(): Kind {
    if (this.revise) {
      // A loop, since a fold may have stacked up any number of provisional traits.
      const line: Promised[] = [this];
      for (const { bases = [] } of line) line.push(...bases);
      for (const each of line.reverse()) each.latest = each.revise?.() ?? each.kind;
    }
    return this.latest;
  }

  /** The other traits. A method reaches them from here, since their classes inherit it and so cannot be imported. */
  get all(): Traits {
    return this.table();
  }

  /** The scheduler that a test has given to this trait, if any. */
  get scheduler(): Scheduler | undefined {
    return this.kind === 'driver' || this.kind === 'signal' ? overrides.sharing : undefined;
  }

  /** Makes a sequence of this trait. */
  wrap<T>(producer: Producer<T>): Of<K, T> {
    return this.make(producer as Producer<never>, this as Trait as Trait<never>) as Of<K, T>;
  }

  /** Like `wrap`, for an operator that can still fail, or switch sources, after the element of a Single or Maybe. */
  settle<T>(producer: Producer<T>): Of<K, T> {
    const hasOneElement = this.kind === 'single' || this.kind === 'maybe';
    return this.wrap(hasOneElement ? oneOutcome(producer, () => isOneShot(this.current)) : producer);
  }

  after<C extends Change>(change: C): Trait<After<K, C>> {
    return (this.kind === 'observable' ? this : this.changed(change)) as Trait<After<K, C>>;
  }

  /** Stands apart from `after` because a function that makes a closure allocates at every call. */
  private changed(change: Change): Trait {
    return this.all[after(this.kind, change)].until(this.revise && (() => after(this.latest, change)), this);
  }

  /** The trait that `rule` gives for this one and `other`. */
  with<Result extends Kind>(other: Promised, rule: (kind: Kind, other: Kind) => Kind): Trait<Result> {
    const revise = (this.revise ?? other.revise) && (() => rule(this.latest, other.latest));
    return this.all[rule(this.kind, other.kind) as Result].until(revise, this, other);
  }

  /** This trait, as a provisional one that `revise` may weaken. An Observable has no promise to lose. */
  until(revise: (() => Kind) | undefined, ...bases: Promised[]): Trait<K> {
    return revise && this.kind !== 'observable' ? new Trait(this.kind, this.make, this.table, revise, bases) : this;
  }

  /**
   * The producer to use for `source` in a sequence of this trait. Among traits that cannot fail, a callback's throw
   * travels as an error and ends the whole chain; it is reported only where it would leave them.
   */
  admit<T>(source: Operand<T>): Producer<T> {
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

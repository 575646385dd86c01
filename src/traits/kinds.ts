/** The traits that give at most one element. */
export type OneShotKind = 'single' | 'maybe' | 'completable';
/** The traits that never fail. */
export type InfallibleKind = 'infallible' | 'driver' | 'signal';
/** The name of a trait, or of Observable itself. */
export type Kind = 'observable' | OneShotKind | InfallibleKind;

/** `K` if it names one trait. Of the ways to ask that, only this one is covariant in the compiler's eyes. */
// biome-ignore format: a table
export type Exactly<K extends Kind> =
  [K] extends ['observable'] ? K :
  [K] extends ['single'] ? K :
  [K] extends ['maybe'] ? K :
  [K] extends ['completable'] ? K :
  [K] extends ['infallible'] ? K :
  [K] extends ['driver'] ? K :
  [K] extends ['signal'] ? K :
  'several';

/**
 * What each sort of operator does to a promise: the trait it gives for the trait it is called on. A trait that a row
 * leaves out is kept. The compiler and the running program both read this table.
 */
const CHANGES = {
  /** It may drop elements. */
  filtered: { single: 'maybe' },
  /** It may add elements. */
  extended: { single: 'observable', maybe: 'observable', completable: 'observable' },
  /** It may fail. */
  fallible: { infallible: 'observable', driver: 'observable', signal: 'observable' },
  /** It has an element to give even if its source has none. */
  filled: { maybe: 'single', completable: 'single' },
  /** It turns an error into an element. */
  recovered: { completable: 'maybe' },
  /** It drops every element. */
  silenced: { single: 'completable', maybe: 'completable' },
  /** It gives one element or fails. */
  picked: {
    maybe: 'single',
    completable: 'single',
    infallible: 'observable',
    driver: 'observable',
    signal: 'observable',
  },
  /** It turns every event into an element. */
  materialized: { single: 'infallible', maybe: 'infallible', completable: 'infallible' },
  /** It passes events on through a subject, to whoever is listening at the time. */
  relayed: {
    single: 'observable',
    maybe: 'observable',
    completable: 'observable',
    driver: 'infallible',
    signal: 'infallible',
  },
} as const;

export type Change = keyof typeof CHANGES;

/** The trait that an operator of the sort `C` gives when called on `K`. */
export type After<K extends Kind, C extends Change> = {
  [From in Kind]: (typeof CHANGES)[C] extends Record<From, infer To extends Kind> ? To : From;
}[K];

export function after(kind: Kind, change: Change): Kind {
  return (CHANGES[change] as Partial<Record<Kind, Kind>>)[kind] ?? kind;
}

export function isOneShot(kind: Kind): boolean {
  return kind === 'single' || kind === 'maybe' || kind === 'completable';
}

export function isInfallible(kind: Kind): boolean {
  return kind === 'infallible' || kind === 'driver' || kind === 'signal';
}

// An operator with a second source has a rule of two traits. Each is stated for the compiler, then for the program.

/** The events come from `K` or from `O`. */
export type Either<K extends Kind, O extends Kind> = K extends InfallibleKind
  ? [O] extends [InfallibleKind]
    ? K
    : 'observable'
  : K extends OneShotKind
    ? [K, O] extends ['single', 'single'] | ['maybe', 'maybe'] | ['completable', 'completable']
      ? K
      : [O] extends [OneShotKind]
        ? 'maybe'
        : 'observable'
    : 'observable';

export function either(kind: Kind, other: Kind): Kind {
  if (kind === other || (isInfallible(kind) && isInfallible(other))) return kind;
  return isOneShot(kind) && isOneShot(other) ? 'maybe' : 'observable';
}

/** The events come from `K`, and `O` only steers them. */
export type Steered<K extends Kind, O extends Kind> = After<
  [O] extends [InfallibleKind] ? K : After<K, 'fallible'>,
  'filtered'
>;

export function steered(kind: Kind, other: Kind): Kind {
  return after(isInfallible(other) ? kind : after(kind, 'fallible'), 'filtered');
}

/** The events come from `K` and then from `O`. */
export type Sequenced<K extends Kind, O extends Kind> = K extends OneShotKind
  ? [K, O] extends ['completable', OneShotKind]
    ? Either<O, O>
    : 'observable'
  : Either<K, O>;

export function sequenced(kind: Kind, other: Kind): Kind {
  if (!isOneShot(kind)) return either(kind, other);
  return kind === 'completable' && isOneShot(other) ? other : 'observable';
}

/** The events come from `K`, or from `O` if `K` has no element. */
export type OrElse<K extends Kind, O extends Kind> = K extends 'single'
  ? K
  : [K, O] extends [OneShotKind, 'single']
    ? 'single'
    : Either<K, O>;

export function orElse(kind: Kind, other: Kind): Kind {
  return kind === 'single' || (isOneShot(kind) && other === 'single') ? 'single' : either(kind, other);
}

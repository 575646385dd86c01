import { Completable, Driver, Infallible, Maybe, Observable, Signal, Single, type Source } from 'elver';

const CLASSES = { Observable, Single, Maybe, Completable, Infallible, Driver, Signal };

export type TraitName = keyof typeof CLASSES;

export const TRAIT_NAMES = Object.keys(CLASSES) as TraitName[];

/** The trait of `value`, if it is a sequence. */
export function traitOf(value: unknown): TraitName | undefined {
  return TRAIT_NAMES.find((name) => value instanceof CLASSES[name]);
}

export function isSequence(value: unknown): value is Source<unknown> {
  return traitOf(value) !== undefined;
}

/** The endings that a sequence of each trait can have, and how many elements. */
export const PROMISES: Record<TraitName, { canFail: boolean; maxElements: number }> = {
  Observable: { canFail: true, maxElements: Infinity },
  Single: { canFail: true, maxElements: 1 },
  Maybe: { canFail: true, maxElements: 1 },
  Completable: { canFail: true, maxElements: 0 },
  Infallible: { canFail: false, maxElements: Infinity },
  Driver: { canFail: false, maxElements: Infinity },
  Signal: { canFail: false, maxElements: Infinity },
};

export function withTrait(source: Observable<unknown>, trait: TraitName): Source<unknown> {
  const fallback = { onErrorFallbackTo: Infallible.empty() };
  return trait === 'Observable'
    ? source
    : (source[`as${trait}`] as (given: object) => Source<unknown>).call(source, fallback);
}

import { Completable, Driver, Infallible, Maybe, Observable, Signal, Single } from 'elver';

const FALLBACK = { onErrorJustReturn: 'fallback' };

/** Each trait's class, how to make one of an Observable, the most elements it may give, and whether it may fail. */
export const TRAITS = [
  { name: 'Observable', Class: Observable, from: (source) => source, most: Infinity, mayFail: true },
  { name: 'Single', Class: Single, from: (source) => source.first(), most: 1, mayFail: true },
  { name: 'Maybe', Class: Maybe, from: (source) => source.take(1).asMaybe(), most: 1, mayFail: true },
  { name: 'Completable', Class: Completable, from: (source) => source.asCompletable(), most: 0, mayFail: true },
  { name: 'Infallible', Class: Infallible, from: (source) => source.asInfallible(FALLBACK), most: Infinity },
  { name: 'Driver', Class: Driver, from: (source) => source.asDriver(FALLBACK), most: Infinity, isShared: true },
  { name: 'Signal', Class: Signal, from: (source) => source.asSignal(FALLBACK), most: Infinity, isShared: true },
];

/** The traits that may give any number of elements. */
export const STREAMS = TRAITS.filter(({ most }) => most === Infinity);

export function traitOf(source) {
  return TRAITS.find(({ Class }) => source instanceof Class);
}

/** `source` as a sequence of `trait`. */
export function convert(source, trait) {
  return source instanceof trait.Class ? source : trait.from(source.asObservable());
}

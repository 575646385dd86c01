import { checkFunction, checkOptionalFunction } from '../kernel/arguments.js';
import { Fused, SCAN } from '../kernel/fusion.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { deferred } from '../sources/deferred.js';
import { just } from '../sources/immediate.js';
import { filter } from './filter.js';
import { map } from './map.js';
import { ifEmptySwitchTo } from './pick.js';

type Accumulate<T, S> = (state: S, element: T) => S;

export function scan<T, S>(source: Producer<T>, seed: S, accumulate: Accumulate<T, S>): Producer<S> {
  checkFunction('scan', 'accumulator', accumulate);
  return new Fused(source, SCAN, accumulate, seed);
}

export function scanInto<T, S>(
  source: Producer<T>,
  makeSeed: () => S,
  mutate: (state: S, element: T) => void,
): Producer<S> {
  checkFunction('scanInto', 'makeSeed', makeSeed);
  checkFunction('scanInto', 'mutate', mutate);
  return deferred(() =>
    scan(source, makeSeed(), (state, element) => {
      mutate(state, element);
      return state;
    }),
  );
}

export function reduce<T, S, R>(
  source: Producer<T>,
  seed: S,
  accumulate: Accumulate<T, S>,
  mapResult?: (state: S) => R,
): Producer<S | R> {
  checkFunction('reduce', 'accumulator', accumulate);
  checkOptionalFunction('reduce', 'mapResult', mapResult);
  const reduced: Producer<S> = (sink) => {
    let state = seed;
    const absorb = (element: T): void => {
      state = accumulate(state, element);
    };
    // The filter lets nothing through, so the result takes the place of the completion.
    subscribe(
      ifEmptySwitchTo<S>(filter<T, never>(source, absorb), (last) => subscribe(just(state), last)),
      sink,
    );
  };
  return mapResult ? map(reduced, mapResult) : reduced;
}

export function toArray<T>(source: Producer<T>): Producer<T[]> {
  const append = (elements: T[], element: T): T[] => {
    elements.push(element);
    return elements;
  };
  return (sink) => subscribe(reduce<T, T[], T[]>(source, [], append), sink);
}

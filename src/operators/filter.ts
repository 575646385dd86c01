import { checkFunction } from '../kernel/arguments.js';
import { FILTER, Fused, FusedAfresh } from '../kernel/fusion.js';
import type { Producer } from '../kernel/sink.js';
import { map } from './map.js';

export function filter<T, Kept extends T = T>(source: Producer<T>, predicate: (element: T) => unknown): Fused<Kept> {
  checkFunction('filter', 'predicate', predicate);
  return new Fused(source, FILTER, predicate);
}

/** `filter`, with a predicate of its own for each subscription. */
export function filterAfresh<T>(source: Producer<T>, makePredicate: () => (element: T) => unknown): Fused<T> {
  return new FusedAfresh(source, FILTER, makePredicate);
}

export function compactMap<T, R>(source: Producer<T>, transform: (element: T) => R): Producer<NonNullable<R>> {
  checkFunction('compactMap', 'transform', transform);
  return filter(map(source, transform), (result) => result !== undefined && result !== null);
}

export function ignoreElements(source: Producer<unknown>): Producer<never> {
  return filter(source, () => false);
}

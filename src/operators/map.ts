import { checkFunction } from '../kernel/arguments.js';
import { Fused, FusedAfresh, MAP } from '../kernel/fusion.js';
import type { Producer } from '../kernel/sink.js';

export function map<T, R>(source: Producer<T>, transform: (element: T) => R): Fused<R> {
  checkFunction('map', 'transform', transform);
  return new Fused(source, MAP, transform);
}

/** `map`, with a transform of its own for each subscription. */
export function mapAfresh<T, R>(source: Producer<T>, makeTransform: () => (element: T) => R): Fused<R> {
  return new FusedAfresh(source, MAP, makeTransform);
}

export function enumerated<T>(source: Producer<T>): Producer<[number, T]> {
  return mapAfresh(source, () => {
    let index = 0;
    return (element): [number, T] => [index++, element];
  });
}

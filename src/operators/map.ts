import { checkFunction } from '../kernel/arguments.js';
import { Fused, MAP } from '../kernel/fusion.js';
import type { Producer } from '../kernel/sink.js';

export function map<T, R>(source: Producer<T>, transform: (element: T) => R): Fused<R> {
  checkFunction('map', 'transform', transform);
  return new Fused(source, MAP, transform);
}

export function enumerated<T>(source: Producer<T>): Producer<[number, T]> {
  return (sink) => {
    let index = 0;
    map(source, (element): [number, T] => [index++, element]).feed(sink);
  };
}

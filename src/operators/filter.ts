import { checkFunction } from '../kernel/arguments.js';
import { Operator } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { operate } from '../kernel/subscribe.js';
import { map } from './map.js';

export function filter<T>(source: Producer<T>, predicate: (element: T) => unknown): Producer<T> {
  checkFunction('filter', 'predicate', predicate);
  return (sink) => operate(source, new FilterSink(sink, predicate));
}

export function compactMap<T, R>(source: Producer<T>, transform: (element: T) => R): Producer<NonNullable<R>> {
  checkFunction('compactMap', 'transform', transform);
  return filter(map(source, transform), (result) => result !== undefined && result !== null) as Producer<
    NonNullable<R>
  >;
}

export function ignoreElements(source: Producer<unknown>): Producer<never> {
  return filter(source, () => false) as Producer<never>;
}

class FilterSink<T> extends Operator<T> {
  constructor(
    downstream: Sink<T>,
    private readonly predicate: (element: T) => unknown,
  ) {
    super(downstream);
  }

  next(element: T): void {
    const { predicate } = this;
    try {
      if (!predicate(element)) return;
    } catch (error) {
      this.fail(error);
      return;
    }
    this.downstream.next(element);
  }
}

import { checkFunction } from '../kernel/arguments.js';
import { Operator } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { operate } from '../kernel/subscribe.js';

export function map<T, R>(source: Producer<T>, transform: (element: T) => R): Producer<R> {
  checkFunction('map', 'transform', transform);
  return (sink) => operate(source, new MapSink(sink, transform));
}

class MapSink<T, R> extends Operator<T, R> {
  constructor(
    downstream: Sink<R>,
    private readonly transform: (element: T) => R,
  ) {
    super(downstream);
  }

  next(element: T): void {
    const { transform } = this;
    let result: R;
    try {
      result = transform(element);
    } catch (error) {
      this.fail(error);
      return;
    }
    this.downstream.next(result);
  }
}

import { checkFunction, checkOptionalFunction } from '../kernel/arguments.js';
import { Operator } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { operate } from '../kernel/subscribe.js';
import { deferred } from '../sources/deferred.js';
import { map } from './map.js';

type Accumulate<T, S> = (state: S, element: T) => S;

export function scan<T, S>(source: Producer<T>, seed: S, accumulate: Accumulate<T, S>): Producer<S> {
  checkFunction('scan', 'accumulator', accumulate);
  return (sink) => operate(source, new ScanSink(sink, seed, accumulate));
}

export function scanInto<T, S>(
  source: Producer<T>,
  makeSeed: () => S,
  mutate: (state: S, element: T) => void,
): Producer<S> {
  checkFunction('scanInto', 'makeSeed', makeSeed);
  checkFunction('scanInto', 'mutate', mutate);
  return deferred(() => scan(source, makeSeed(), inPlace(mutate)));
}

export function enumerated<T>(source: Producer<T>): Producer<[number, T]> {
  return (sink) => {
    let index = 0;
    map(source, (element): [number, T] => [index++, element])(sink);
  };
}

export function reduce<T, S, R>(
  source: Producer<T>,
  seed: S,
  accumulate: Accumulate<T, S>,
  mapResult?: (state: S) => R,
): Producer<S | R> {
  checkFunction('reduce', 'accumulator', accumulate);
  checkOptionalFunction('reduce', 'mapResult', mapResult);
  const reduced: Producer<S> = (sink) => operate(source, new ReduceSink(sink, seed, accumulate));
  return mapResult ? map(reduced, mapResult) : reduced;
}

export function toArray<T>(source: Producer<T>): Producer<T[]> {
  const append = inPlace((elements: T[], element: T) => elements.push(element));
  return (sink) => operate(source, new ReduceSink(sink, [], append));
}

function inPlace<T, S>(mutate: (state: S, element: T) => void): Accumulate<T, S> {
  return (state, element) => {
    mutate(state, element);
    return state;
  };
}

class ScanSink<T, S> extends Operator<T, S> {
  constructor(
    downstream: Sink<S>,
    protected state: S,
    private readonly accumulate: Accumulate<T, S>,
  ) {
    super(downstream);
  }

  next(element: T): void {
    if (this.absorb(element)) this.downstream.next(this.state);
  }

  protected absorb(element: T): boolean {
    const { accumulate } = this;
    try {
      this.state = accumulate(this.state, element);
      return true;
    } catch (error) {
      this.fail(error);
      return false;
    }
  }
}

class ReduceSink<T, S> extends ScanSink<T, S> {
  override next(element: T): void {
    this.absorb(element);
  }

  override complete(): void {
    this.completeWith(this.state);
  }
}

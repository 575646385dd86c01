import { checkCount, checkOptionalFunction } from '../kernel/arguments.js';
import { Junction } from '../kernel/junction.js';
import { Operator } from '../kernel/operator.js';
import { RxError } from '../kernel/rx-error.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { operate } from '../kernel/subscribe.js';
import { just } from '../sources/immediate.js';
import { filter } from './filter.js';
import { skip } from './skip.js';
import { take, takeLast } from './take.js';

// Operators that care how many elements there are: none, one, or more.

export function ifEmptySwitchTo<T>(source: Producer<T>, fallback: Producer<T>): Producer<T> {
  return (sink) => operate(source, new IfEmptySink(sink, fallback));
}

/** Fails with `noElements` if `source` completes empty, unless `isRequired` says otherwise by then. */
export function nonEmpty<T>(source: Producer<T>, operator: string, isRequired?: () => boolean): Producer<T> {
  return ifEmptySwitchTo(source, (sink) => {
    if (isRequired?.() === false) sink.complete();
    else sink.error(new RxError('noElements', `${operator}: there was no element`));
  });
}

export function first<T>(source: Producer<T>): Producer<T | undefined> {
  return ifEmptySwitchTo<T | undefined>(take(source, 1), just(undefined));
}

export function elementAt<T>(source: Producer<T>, index: number): Producer<T> {
  checkCount('elementAt', 'index', index);
  return ifEmptySwitchTo(take(skip(source, index), 1), (sink) =>
    sink.error(new RxError('argumentOutOfRange', `elementAt: the sequence ended before index ${index}`)),
  );
}

export function single<T>(source: Producer<T>, predicate?: (element: T) => unknown): Producer<T> {
  checkOptionalFunction('single', 'predicate', predicate);
  return nonEmpty(atMostOne(predicate ? filter(source, predicate) : source, 'single'), 'single');
}

/** Holds the element back until the completion proves that it is the only one. */
export function onlyElement<T>(source: Producer<T>, operator: string): Producer<T> {
  return takeLast(atMostOne(source, operator), 1);
}

function atMostOne<T>(source: Producer<T>, operator: string): Producer<T> {
  return (sink) => operate(source, new AtMostOneSink(sink, operator));
}

class IfEmptySink<T> extends Junction<T> {
  private isEmpty = true;

  constructor(
    downstream: Sink<T>,
    private readonly fallback: Producer<T>,
  ) {
    super(downstream);
  }

  next(element: T): void {
    this.isEmpty = false;
    this.downstream.next(element);
  }

  override complete(): void {
    if (this.isEmpty) this.switchTo(this.fallback);
    else super.complete();
  }
}

class AtMostOneSink<T> extends Operator<T> {
  private hasElement = false;

  constructor(
    downstream: Sink<T>,
    private readonly operator: string,
  ) {
    super(downstream);
  }

  next(element: T): void {
    if (this.hasElement) {
      this.error(new RxError('moreThanOneElement', `${this.operator}: there was more than one element`));
      return;
    }
    this.hasElement = true;
    this.downstream.next(element);
  }
}

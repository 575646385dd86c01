import { checkFunction, checkOptionalFunction, misuse } from '../kernel/arguments.js';
import { Operator } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { operate } from '../kernel/subscribe.js';

export type Comparer<T> = (previous: T, current: T) => boolean;

export function distinctUntilChanged<T>(source: Producer<T>, comparer?: Comparer<T>): Producer<T> {
  checkOptionalFunction('distinctUntilChanged', 'comparer', comparer);
  return (sink) => operate(source, new DistinctSink(sink, undefined, comparer));
}

export function distinctUntilChangedBy<T, Key>(
  source: Producer<T>,
  keyOf: (element: T) => Key,
  comparer?: Comparer<Key>,
): Producer<T> {
  checkFunction('distinctUntilChangedBy', 'key', keyOf);
  checkOptionalFunction('distinctUntilChangedBy', 'comparer', comparer);
  return (sink) => operate(source, new DistinctSink(sink, keyOf, comparer));
}

export function distinctUntilChangedAt<T>(source: Producer<T>, path: string): Producer<T> {
  if (typeof path !== 'string' || path === '') throw misuse('distinctUntilChangedAt', 'path', 'a key path', path);
  const keys = path.split('.');
  return distinctUntilChangedBy(source, (element) =>
    keys.reduce((value: unknown, key) => (value as Record<string, unknown> | undefined)?.[key], element),
  );
}

class DistinctSink<T, Key> extends Operator<T> {
  private hasPrevious = false;
  private previous: Key | undefined = undefined;

  constructor(
    downstream: Sink<T>,
    private readonly keyOf: ((element: T) => Key) | undefined,
    private readonly comparer: Comparer<Key> | undefined,
  ) {
    super(downstream);
  }

  next(element: T): void {
    const { keyOf, comparer } = this;
    try {
      const key = keyOf ? keyOf(element) : (element as unknown as Key);
      if (this.hasPrevious && (comparer ? comparer(this.previous as Key, key) : this.previous === key)) return;
      this.hasPrevious = true;
      this.previous = key;
    } catch (error) {
      this.fail(error);
      return;
    }
    this.downstream.next(element);
  }
}

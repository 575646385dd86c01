import type { Producer, Sink } from '../kernel/sink.js';
import { noop } from '../kernel/values.js';

// These emit inside the subscribe call, without the trampoline, so they overtake whatever is queued on it.

export const never: Producer<never> = noop;

export const empty: Producer<never> = (sink) => sink.complete();

export function failure(error: unknown): Producer<never> {
  return (sink) => sink.error(error);
}

export function just<T>(element: T): Producer<T> {
  return new Just(element);
}

export class Just<T> {
  constructor(private readonly element: T) {}

  feed(sink: Sink<T>): void {
    sink.next(this.element);
    if (!sink.isDisposed) sink.complete();
  }
}

export function allAtOnce<T>(elements: readonly T[]): Producer<T> {
  return (sink) => {
    for (let index = 0; index < elements.length && !sink.isDisposed; index++) sink.next(elements[index]);
    if (!sink.isDisposed) sink.complete();
  };
}

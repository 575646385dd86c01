import { misuse } from '../kernel/arguments.js';
import { COMPLETED, type RxEvent, send } from '../kernel/events.js';
import { Operator } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { operate } from '../kernel/subscribe.js';

export function materialize<T>(source: Producer<T>): Producer<RxEvent<T>> {
  return (sink) => operate(source, new MaterializeSink(sink));
}

export function dematerialize<T>(source: Producer<RxEvent<T>>): Producer<T> {
  return (sink) => operate(source, new DematerializeSink(sink));
}

class MaterializeSink<T> extends Operator<T, RxEvent<T>> {
  next(element: T): void {
    this.downstream.next({ kind: 'next', element });
  }

  override error(error: unknown): void {
    this.completeWith({ kind: 'error', error });
  }

  override complete(): void {
    this.completeWith(COMPLETED);
  }
}

class DematerializeSink<T> extends Operator<RxEvent<T>, T> {
  next(event: RxEvent<T>): void {
    if (event?.kind === 'next') this.downstream.next(event.element);
    else if (event?.kind === 'error' || event?.kind === 'completed') send(this, event);
    else this.error(misuse('dematerialize', 'an element', 'an event', event));
  }
}

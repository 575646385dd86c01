import { misuse } from '../kernel/arguments.js';
import { type RxEvent, send } from '../kernel/events.js';
import { operator } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';

export function materialize<T>(source: Producer<T>): Producer<RxEvent<T>> {
  return operator(source, (out) => ({
    next: (element) => out.next({ kind: 'next', element }),
    end: (ending) => out.completeWith(ending),
  }));
}

export function dematerialize<T>(source: Producer<RxEvent<T>>): Producer<T> {
  return operator(source, (out) => ({
    next(event): void {
      if (event?.kind === 'next' || event?.kind === 'error' || event?.kind === 'completed') send(out, event);
      else out.error(misuse('dematerialize', 'an element', 'an event', event));
    },
  }));
}

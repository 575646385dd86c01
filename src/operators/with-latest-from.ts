import { checkOptionalFunction } from '../kernel/arguments.js';
import { ForwardingJunction } from '../kernel/junction.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { NONE, type None } from '../kernel/values.js';
import { filter } from './filter.js';
import { map } from './map.js';

export function withLatestFrom<T, U, R>(
  source: Producer<T>,
  other: Producer<U>,
  select?: (element: T, latest: U) => R,
): Producer<U | R> {
  checkOptionalFunction('withLatestFrom', 'selector', select);
  return trampolined((sink) => {
    const junction = new ForwardingJunction(sink);
    let latest: U | None = NONE;
    junction.watch(other, (element) => {
      latest = element;
    });
    junction.depth--; // The steps below stand for this operator.
    const ready = filter(source, () => latest !== NONE);
    subscribe(
      map(ready, (element) => (select ? select(element, latest as U) : (latest as U))),
      junction,
    );
  });
}

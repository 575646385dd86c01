import type { RxEvent } from '../kernel/events.js';
import type { Observable } from '../traits/index.js';
import { lift } from './lift.js';
import type { Operator } from './shapes.js';

/**
 * Takes the errors out of a materialized sequence, as elements.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
 * numbers.materialize().pipe(errors()); // → Error: offline
 * ```
 */
export function errors(): Operator<RxEvent<unknown>, unknown, 'filtered'> {
  return lift(
    (events: Observable<RxEvent<unknown>>) =>
      events.filter((event) => event.kind === 'error').map(({ error }) => error),
    'filtered',
  );
}

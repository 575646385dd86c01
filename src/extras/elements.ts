import type { RxEvent } from '../kernel/events.js';
import type { Observable } from '../traits/index.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';
import { lift } from './lift.js';

/**
 * Takes the elements out of a materialized sequence.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(2).concat(Observable.error('lost'));
 * numbers.materialize().pipe(elements()); // → 0, 1
 * ```
 */
export function elements(): <T, K extends Kind>(source: Sequence<RxEvent<T>, K>) => Of<After<K, 'filtered'>, T> {
  return <T, K extends Kind>(source: Sequence<RxEvent<T>, K>) => lift(elementsOf<T>, 'filtered')(source);
}

function elementsOf<T>(events: Observable<RxEvent<T>>): Observable<T> {
  return events.filter((event) => event.kind === 'next').map(({ element }) => element);
}

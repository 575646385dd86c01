import type { RxEvent } from '../kernel/events.js';
import { filter } from '../operators/filter.js';
import { map } from '../operators/map.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Source } from '../traits/source.js';
import type { Of } from '../traits/trait.js';

/**
 * Takes the elements out of a materialized sequence.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(2).concat(Observable.error('lost'));
 * numbers.materialize().pipe(elements()); // → 0, 1
 * ```
 */
export function elements(): <T, K extends Kind>(source: Source<RxEvent<T>, K>) => Of<After<K, 'filtered'>, T> {
  return <T, K extends Kind>(source: Source<RxEvent<T>, K>) => {
    const nexts = filter<RxEvent<T>, RxEvent<T> & { kind: 'next' }>(source.producer, ({ kind }) => kind === 'next');
    return source.trait.after('filtered').wrap(map(nexts, ({ element }: { element: T }) => element));
  };
}

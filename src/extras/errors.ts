import type { RxEvent } from '../kernel/events.js';
import { filter } from '../operators/filter.js';
import { map } from '../operators/map.js';
import { type Changing, changing } from './pipeable.js';

/**
 * Takes the errors out of a materialized sequence, as elements.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
 * numbers.materialize().pipe(errors()); // → Error: offline
 * ```
 */
export function errors(): Changing<'filtered', RxEvent<unknown>, unknown> {
  return changing('filtered', (source) => {
    const failures = filter<RxEvent<unknown>, { kind: 'error'; error: unknown }>(
      source,
      ({ kind }) => kind === 'error',
    );
    return map(failures, ({ error }: { error: unknown }) => error);
  });
}

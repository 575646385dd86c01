import { checkFunction } from '../kernel/arguments.js';
import { map } from '../operators/map.js';
import { flatMap } from '../operators/merge.js';
import { take } from '../operators/take.js';
import type { KindOf, SourceLike } from '../traits/inputs.js';
import type { SteeredBy } from './shapes.js';
import { steeredBy } from './steered-by.js';

/**
 * Holds each element until the sequence that `duration` returns for it emits. If that completes empty, the element is
 * dropped.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(3);
 * numbers.pipe(delayWhen((n) => Observable.timer(500 - 200 * n))); // → 2, 1, 0
 * ```
 */
export function delayWhen<T, S extends SourceLike>(duration: (element: T) => S): SteeredBy<KindOf<S>, T> {
  checkFunction('delayWhen', 'duration', duration);
  return steeredBy('delayWhen', duration, (source, select) =>
    flatMap(source, (element) => map(take(select(element), 1), () => element)),
  );
}

import type { Queue } from '../kernel/queue.js';
import type { After, Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';
import { sliding } from './nwise.js';

/**
 * Emits each element together with the one before it, from the second on.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(4);
 * numbers.pipe(pairwise()); // → [0, 1], [1, 2], [2, 3]
 * ```
 */
export function pairwise<T>(): <K extends Kind, E extends T = T>(
  source: Sequence<E, K>,
) => Of<After<K, 'filtered'>, [previous: E, current: E]> {
  return <K extends Kind, E>(source: Sequence<E, K>) =>
    sliding(2, (recent: Queue<E>): [E, E] => [recent.at(0), recent.at(1)])(source);
}

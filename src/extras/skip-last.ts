import { checkCount } from '../kernel/arguments.js';
import type { Queue } from '../kernel/queue.js';
import type { Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import { sliding } from './nwise.js';
import type { Keeping } from './shapes.js';

/**
 * Drops the last `count` elements, by holding each element back until that many have followed it.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(skipLast(2)); // → 0, 1, 2
 * ```
 */
export function skipLast<T>(count: number): Keeping<T, 'filtered'> {
  checkCount('skipLast', 'count', count);
  return <K extends Kind, E>(source: Sequence<E, K>) => sliding(count + 1, (recent: Queue<E>) => recent.at(0))(source);
}

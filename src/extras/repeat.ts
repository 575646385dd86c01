import { checkCount } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { concat } from '../operators/concat.js';
import { type Kind, type Sequenced, sequenced } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

/**
 * Subscribes again each time the sequence completes. `count` includes the first run, and has no limit by default.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(2);
 * numbers.pipe(repeat(3)); // → 0, 1, 0, 1, 0, 1
 * ```
 */
export function repeat(count = Infinity): <T, K extends Kind>(source: Sequence<T, K>) => Of<Sequenced<K, K>, T> {
  checkCount('repeat', 'count', count);
  return <T, K extends Kind>({ trait, producer }: Sequence<T, K>) => {
    const runs = {
      *[Symbol.iterator](): Iterator<Producer<T>> {
        for (let run = 0; run < count; run++) yield producer;
      },
    };
    return trait.with<Sequenced<K, K>>(trait, sequenced).wrap(concat(runs));
  };
}

import { checkCount } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { andThen, concat } from '../operators/concat.js';
import { allAtOnce } from '../sources/immediate.js';
import { type After, type Kind, type Sequenced, sequenced } from '../traits/kinds.js';
import type { Source } from '../traits/source.js';
import type { Of } from '../traits/trait.js';

/** `T`, widened only if `U` does not fit it. */
type Joined<T, U> = [U] extends [T] ? T : T | U;

/**
 * Subscribes again each time the sequence completes. `count` includes the first run, and has no limit by default.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(2);
 * numbers.pipe(repeat(3)); // → 0, 1, 0, 1, 0, 1
 * ```
 */
export function repeat(count = Infinity): <T, K extends Kind>(source: Source<T, K>) => Of<Sequenced<K, K>, T> {
  checkCount('repeat', 'count', count);
  return <T, K extends Kind>({ trait, producer }: Source<T, K>) => {
    const runs = {
      *[Symbol.iterator](): Iterator<Producer<T>> {
        for (let run = 0; run < count; run++) yield producer;
      },
    };
    return trait.with<Sequenced<K, K>>(trait, sequenced).wrap(concat(runs));
  };
}

/**
 * Emits `elements` when the sequence completes, and then completes.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(2);
 * numbers.pipe(endWith(9)); // → 0, 1, 9
 * ```
 */
export function endWith<const Elements extends unknown[]>(
  ...elements: Elements
): <T, K extends Kind>(source: Source<T, K>) => Of<After<K, 'extended'>, Joined<T, Elements[number]>> {
  return (source) =>
    source.trait.after('extended').wrap(andThen(source.producer, allAtOnce(elements)) as Producer<never>);
}

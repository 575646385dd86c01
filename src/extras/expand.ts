import { checkFunction } from '../kernel/arguments.js';
import { Broadcast } from '../kernel/broadcast.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { once, trampoline } from '../kernel/trampoline.js';
import { identity } from '../kernel/values.js';
import { tap } from '../operators/do.js';
import { flatMap, type Select } from '../operators/merge.js';
import { deferred } from '../sources/deferred.js';
import { TRAITS } from '../traits/index.js';
import { flatten, type KindOf, type SourceLike } from '../traits/inputs.js';
import { type After, type Either, isOneShot, type Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

/**
 * Emits each element and runs the sequence that `selector` returns for it, whose elements are treated the same way.
 * Inners start on the trampoline, so the recursion may be any depth.
 *
 * @example
 * ```ts
 * const start = Observable.timer(100).map(() => 1);
 * start.pipe(expand((n) => (n < 8 ? Observable.just(2 * n).delay(100) : Observable.empty()))); // → 1, 2, 4, 8
 * ```
 */
export function expand<T, S extends SourceLike<T>>(
  selector: (element: T) => S,
): <K extends Kind>(source: Sequence<T, K>) => Of<Either<After<K, 'extended'>, KindOf<S>>, T> {
  checkFunction('expand', 'selector', selector);
  return <K extends Kind>(source: Sequence<T, K>) => {
    const many = (isOneShot(source.trait.kind) ? TRAITS.observable.wrap(source.producer) : source) as Sequence<
      T,
      After<K, 'extended'>
    >;
    return flatten('expand', many, selector, (outer, select) => expanding(outer, select as Select<T, T>));
  };
}

function expanding<T>(source: Producer<T>, select: Select<T, T>): Producer<T> {
  return trampolined((sink) => {
    const inners = new Broadcast<Producer<T>>();
    let unfinished = 1;
    const taps = {
      afterNext(element: T): void {
        unfinished++;
        trampoline.submit(
          once(() =>
            inners.next(
              tap(
                deferred(() => select(element)),
                taps,
              ),
            ),
          ),
        );
      },
      onCompleted(): void {
        if (--unfinished === 0) inners.complete();
      },
    };
    subscribe(flatMap(inners, identity<Producer<T>>), sink);
    inners.next(tap(source, taps));
  });
}

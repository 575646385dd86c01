import { checkFunction, checkTime } from '../kernel/arguments.js';
import type { Broadcast } from '../kernel/broadcast.js';
import { descend } from '../kernel/checkpoint.js';
import { Roster } from '../kernel/roster.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { debounce } from '../operators/debounce.js';
import { dealByKey } from '../operators/group-by.js';
import { type Splitter, split } from '../operators/splitter.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { deferred } from '../sources/deferred.js';
import { TRAITS } from '../traits/index.js';
import { flatten, type KindOf, type SourceLike } from '../traits/inputs.js';
import type { Either, Kind } from '../traits/kinds.js';
import type { Group } from '../traits/methods/transforming.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

/**
 * Like `groupBy`, but a group completes and is forgotten once it has had no element for `idle` milliseconds, or when
 * the sequence that `duration` returns for it emits or completes. Its key then opens a new group. So memory follows the
 * keys in use, not all that there have been.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(7).filter((n) => n !== 3 && n !== 4);
 * numbers.pipe(groupByUntil(() => 'all', 150)).flatMap((group) => group.toArray()); // → [0, 1, 2], [5, 6]
 * ```
 */
export function groupByUntil<T, Key>(
  key: (element: T) => Key,
  idle: number,
  scheduler?: Scheduler,
): <K extends Kind, E extends T = T>(source: Sequence<E, K> & Sequence<T>) => Of<K, Group<Key, E, K>>;
export function groupByUntil<T, Key, S extends SourceLike>(
  key: (element: T) => Key,
  duration: (group: Group<Key, T>) => S,
): <K extends Kind, E extends T = T>(
  source: Sequence<E, K> & Sequence<T>,
) => Of<Either<K, KindOf<S>>, Group<Key, E, Either<K, KindOf<S>>>>;
export function groupByUntil<T, Key>(
  key: (element: T) => Key,
  duration: number | ((group: Group<Key, T>) => SourceLike),
  scheduler?: Scheduler,
): (source: Sequence<T>) => unknown {
  checkFunction('groupByUntil', 'key', key);
  if (typeof duration !== 'function') checkTime('groupByUntil', 'idle', duration);
  return (source) => {
    const grouping = (elements: Producer<T>, expiry: Expiry<T, Key>): Producer<unknown> =>
      trampolined((sink) => {
        const groups = result.trait.after('relayed');
        const makeGroup = (members: Producer<T>, shared: Key): unknown =>
          Object.assign(groups.wrap(members), { key: shared });
        descend(elements, dealByKey(expiring(split(sink, makeGroup, result.trait.containment()), expiry), key));
      });
    let result: Sequence<unknown>;
    if (typeof duration === 'function') {
      result = flatten('groupByUntil', source, duration, (elements, select) =>
        grouping(elements, (members, shared) =>
          select(Object.assign(TRAITS.observable.wrap(members), { key: shared })),
        ),
      );
    } else {
      const clock = timedScheduler('groupByUntil', scheduler ?? source.trait.scheduler);
      result = source.trait.wrap(grouping(source.sealed, (members) => debounce(members, duration, clock())));
    }
    return result;
  };
}

/** The sequence whose first event ends the group with these members and this key. */
type Expiry<T, Key> = (members: Producer<T>, key: Key) => Producer<unknown>;

function expiring<T, Key>(splitter: Splitter<T, Key, unknown>, expiry: Expiry<T, Key>): Splitter<T, Key, unknown> {
  const { out, branches } = splitter;
  const watchers = out.own(new Roster<unknown>());
  const open = (key: Key): Broadcast<T> => {
    const group = splitter.open(key);
    if (out.isDisposed) return group;
    const expire = (): void => {
      if (watcher.isDisposed) return;
      seat.dispose();
      watcher.dispose();
      branches.delete(key);
      group.complete();
    };
    const watcher = out.input({ next: expire, complete: expire });
    const seat = watchers.add(watcher);
    // It hears the group directly, and so does not count as a listener that keeps the source running.
    const duration = deferred(() => expiry(group, key));
    subscribe(duration, watcher);
    return group;
  };
  return { out, branches, open };
}

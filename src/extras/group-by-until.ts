import { checkFunction, checkTime } from '../kernel/arguments.js';
import type { Broadcast } from '../kernel/broadcast.js';
import { Roster } from '../kernel/roster.js';
import { type Producer, type Resource, Sink } from '../kernel/sink.js';
import { operate, subscribe } from '../kernel/subscribe.js';
import type { Containment } from '../operators/contain-errors.js';
import { debounce } from '../operators/debounce.js';
import { GroupBySink } from '../operators/group-by.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { deferred } from '../sources/deferred.js';
import { TRAITS } from '../traits/index.js';
import { flatten, type KindOf, type SourceLike } from '../traits/inputs.js';
import type { Either, Kind } from '../traits/kinds.js';
import type { Group } from '../traits/methods/transforming.js';
import type { Source } from '../traits/source.js';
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
): <K extends Kind>(source: Source<T, K>) => Of<K, Group<Key, T, K>>;
export function groupByUntil<T, Key, S extends SourceLike>(
  key: (element: T) => Key,
  duration: (group: Group<Key, T>) => S,
): <K extends Kind>(source: Source<T, K>) => Of<Either<K, KindOf<S>>, Group<Key, T, Either<K, KindOf<S>>>>;
export function groupByUntil<T, Key>(
  key: (element: T) => Key,
  duration: number | ((group: Group<Key, T>) => SourceLike),
  scheduler?: Scheduler,
): (source: Source<T>) => unknown {
  checkFunction('groupByUntil', 'key', key);
  if (typeof duration !== 'function') checkTime('groupByUntil', 'idle', duration);
  return (source) => {
    const grouping =
      (elements: Producer<T>, expiry: Expiry<T, Key>): Producer<unknown> =>
      (sink) => {
        const groups = result.trait.after('relayed');
        const makeGroup = (members: Producer<T>, shared: Key): unknown =>
          Object.assign(groups.wrap(members), { key: shared });
        operate(elements, new ExpiringSink(sink, key, makeGroup, result.trait.containment(), expiry));
      };
    let result: Source<unknown>;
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

class ExpiringSink<T, Key> extends GroupBySink<T, Key, unknown> {
  private readonly watchers = new Roster<unknown>();

  constructor(
    downstream: Sink<unknown>,
    keyOf: (element: T) => Key,
    makeGroup: (members: Producer<T>, key: Key) => unknown,
    containment: Containment,
    private readonly expiry: Expiry<T, Key>,
  ) {
    super(downstream, keyOf, makeGroup, containment);
  }

  override dispose(): void {
    super.dispose();
    this.watchers.dismiss((watcher) => watcher.dispose());
  }

  protected override openGroup(key: Key): Broadcast<T> {
    const group = super.openGroup(key);
    if (this.isDisposed) return group;
    const watcher = new Watcher(this, this.watchers, () => {
      this.groups.delete(key);
      group.complete();
    });
    // It hears the group directly, and so does not count as a listener that keeps the source running.
    subscribe(
      deferred(() => this.expiry(group, key)),
      watcher,
    );
    return group;
  }
}

class Watcher extends Sink<unknown> {
  private readonly seat: Resource;

  constructor(
    private readonly splitter: Sink<never>,
    watchers: Roster<unknown>,
    private readonly expire: () => void,
  ) {
    super(splitter.depth);
    this.seat = watchers.add(this);
  }

  next(): void {
    this.complete();
  }

  error(error: unknown): void {
    this.splitter.error(error);
  }

  complete(): void {
    if (this.isDisposed) return;
    this.seat.dispose();
    this.dispose();
    this.expire();
  }
}

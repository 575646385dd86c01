import { checkTime } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { filter } from '../operators/filter.js';
import { map } from '../operators/map.js';
import { flatMap, type Select } from '../operators/merge.js';
import { ifEmptySwitchTo } from '../operators/pick.js';
import { take } from '../operators/take.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { timer } from '../sources/timer.js';
import type { KindOf, SourceLike } from '../traits/inputs.js';
import type { Sequence } from '../traits/sequence.js';
import type { Keeping, SteeredBy } from './shapes.js';
import { steeredBy } from './steered-by.js';

/**
 * An element opens a period of `ms`, or one that lasts until the sequence from `duration` emits. At its end the newest
 * element is emitted. Completion waits for an open period.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(6);
 * numbers.pipe(audit(250)); // → 2, 5
 * ```
 */
export function audit<T>(ms: number, scheduler?: Scheduler): Keeping<T>;
export function audit<T, S extends SourceLike>(duration: (element: T) => S): SteeredBy<KindOf<S>, T>;
export function audit<T>(duration: number | ((element: T) => SourceLike), scheduler?: Scheduler): unknown {
  if (typeof duration === 'function') return steeredBy('audit', duration, auditing);
  checkTime('audit', 'ms', duration);
  return ({ trait, producer }: Sequence<T>) => {
    const period = timer(duration, undefined, scheduler ?? trait.scheduler, 'audit');
    return trait.wrap(auditing(producer, () => period));
  };
}

function auditing<T>(source: Producer<T>, select: Select<T, unknown>): Producer<T> {
  return (sink) => {
    let period: { newest: T } | undefined;
    const openers = filter(source, (element) => {
      if (period) period.newest = element;
      return !period;
    });
    const closeEmpty: Producer<T> = (inner) => {
      period = undefined;
      inner.complete();
    };
    const open = (newest: T): Producer<T> => {
      const opened = { newest };
      period = opened;
      const close = (): T => {
        period = undefined;
        return opened.newest;
      };
      return ifEmptySwitchTo(map(take(select(newest), 1), close), closeEmpty);
    };
    subscribe(flatMap(openers, open), sink);
  };
}

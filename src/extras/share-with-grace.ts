import { checkCount, checkOptions, checkTime } from '../kernel/arguments.js';
import { replaying } from '../kernel/replay.js';
import { Multicast } from '../operators/multicast.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { isOneShot } from '../traits/kinds.js';
import { type Keeping, keeping } from './pipeable.js';

/**
 * Like `share`, but stays connected for `ms` after the last subscriber has left, so that one who comes back soon does
 * not start the source again. A Driver, Single or Maybe replays at least its latest element.
 *
 * @example
 * ```ts
 * const ticks = Observable.interval(100).take(6);
 * const shared = ticks.pipe(shareWithGrace(200));
 * shared.take(2).concat(shared.take(2).delaySubscription(50)); // → 0, 1, 2, 3
 * ```
 */
export function shareWithGrace<T>(ms: number, options: { replay?: number; scheduler?: Scheduler } = {}): Keeping<T> {
  const { replay = 0, scheduler } = checkOptions('shareWithGrace', options);
  checkTime('shareWithGrace', 'ms', ms);
  checkCount('shareWithGrace', 'replay', replay);
  return keeping((_, { sealed, trait }) => {
    const clock = timedScheduler('shareWithGrace', scheduler ?? trait.scheduler);
    const promised = trait.kind === 'driver' || isOneShot(trait.kind) ? 1 : 0;
    const multicast = new Multicast(sealed, () => replaying<T>(Math.max(replay, promised)));
    return (sink) => {
      const connection = multicast.current();
      // The grace timer is the connection's handle, so a source that ends meanwhile cancels it.
      connection.handle?.dispose();
      connection.members++;
      connection.subject.feed(sink, () => {
        if (--connection.members > 0 || connection.isDisposed) return;
        connection.handle = clock().scheduleRelative(ms, () => connection.dispose());
      });
      connection.start(sink.depth + 1);
    };
  });
}

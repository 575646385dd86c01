import { checkCount, checkOptions, checkTime } from '../kernel/arguments.js';
import { replaying } from '../kernel/replay.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { type Connection, Multicast } from '../operators/multicast.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import type { Kind } from '../traits/kinds.js';
import { isOneShot } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Keeping } from './shapes.js';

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
  return <K extends Kind, E>({ sealed, trait }: Sequence<E, K>) => {
    const clock = timedScheduler('shareWithGrace', scheduler ?? trait.scheduler);
    const promised = trait.kind === 'driver' || isOneShot(trait.kind) ? 1 : 0;
    return trait.wrap<E>(new GracefulMulticast(sealed, Math.max(replay, promised), ms, clock));
  };
}

/** The grace timer is the connection's handle, so a source that ends meanwhile cancels it. */
class GracefulMulticast<T> extends Multicast<T> {
  constructor(
    source: Producer<T>,
    replay: number,
    private readonly ms: number,
    private readonly clock: () => Scheduler,
  ) {
    super(source, () => replaying(replay));
  }

  override feed(sink: Sink<T>): void {
    this.connection?.handle?.dispose();
    super.feed(sink);
  }

  override lastMemberLeft(connection: Connection<T>): void {
    if (connection === this.connection)
      connection.handle = this.clock().scheduleRelative(this.ms, () => connection.dispose());
  }
}

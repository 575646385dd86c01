import { checkChoice, checkCount } from '../kernel/arguments.js';
import type { Broadcast } from '../kernel/broadcast.js';
import type { Disposable } from '../kernel/disposable.js';
import { recordCallSite } from '../kernel/hooks.js';
import { ForwardingJunction } from '../kernel/junction.js';
import { announce, monitors } from '../kernel/monitors.js';
import { replaying } from '../kernel/replay.js';
import { type Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { Subscription } from '../kernel/subscriber.js';
import { splices } from '../kernel/succession.js';
import type { Containment } from './contain-errors.js';

/**
 * Every Driver is shared, so each `concat` in a fold or a recursion would add stages. From this depth on such a link
 * runs unshared, unless it is running already, and the chain grows no longer. What it strings together stays shared.
 */
const MAX_SHARED_NESTING = 200;

/** How long `share` keeps what it replays: until it disconnects, or for good. */
export type ShareScope = 'whileConnected' | 'forever';

export function share<T>(
  source: Producer<T>,
  replay: number,
  scope: ShareScope = 'whileConnected',
  makeSubject: () => Broadcast<T> = () => replaying(replay),
): Producer<T> {
  checkCount('share', 'replay', replay);
  checkChoice('share', 'scope', scope, ['whileConnected', 'forever']);
  const kept = scope === 'forever' ? makeSubject() : undefined;
  const shared = new Multicast(source, kept ? () => kept : makeSubject);
  // RxSwift has special forms for the two common cases, and they leave the trampoline closed.
  return kept || replay > 1 ? trampolined(shared) : shared;
}

/** For each subscription, shares one run of `source` among all the uses that `select` makes of it. */
export function multicastWithin<T, R>(
  source: Producer<T>,
  makeSubject: () => Broadcast<T>,
  select: (shared: Producer<T>) => Producer<R>,
): Producer<R> {
  return trampolined((sink) => {
    const junction = new ForwardingJunction(sink);
    try {
      const connection = junction.own(new Multicast(source, makeSubject).current());
      subscribe(select(connection.subject), junction);
      connection.start(junction.depth + 1);
    } catch (error) {
      junction.fail(error);
    }
  });
}

/** A source that is shared through a subject. As a producer, it stays connected for as long as it has subscribers. */
export class Multicast<T> {
  connection: Connection<T> | undefined = undefined;

  constructor(
    readonly source: Producer<T>,
    private readonly makeSubject: () => Broadcast<T>,
    readonly containment?: Containment,
  ) {}

  /** The connection that is running, or else the one that will run next. */
  current(): Connection<T> {
    this.connection ??= new Connection(this, this.makeSubject());
    return this.connection;
  }

  feed(sink: Sink<T>): void {
    if (sink.depth > MAX_SHARED_NESTING && this.containment && !this.connection && splices(this.source, sink)) {
      subscribe(this.source, sink);
      return;
    }
    const connection = this.currentFor(sink);
    if (!connection) return;
    connection.members++;
    connection.subject.feed(sink, () => --connection.members === 0 && connection.dispose());
    // The share that every Driver and Signal has is not a stage of the user's.
    connection.start(this.containment ? sink.depth : sink.depth + 1);
  }

  /** Subscribes `sink` without connecting. */
  listen(sink: Sink<T>): void {
    this.currentFor(sink)?.subject.feed(sink);
  }

  connect(): Disposable {
    const connection = this.current();
    connection.handle ??= announce('subscription', new Subscription(connection));
    connection.start(0);
    return connection.handle;
  }

  private currentFor(sink: Sink<T>): Connection<T> | undefined {
    try {
      const connection = this.current();
      for (const monitor of monitors) monitor.joined?.(sink, connection);
      return connection;
    } catch (error) {
      sink.error(error);
      return undefined;
    }
  }
}

/** One run of a shared source. It disconnects before it passes an ending on, so resubscribing from there reconnects. */
class Connection<T> extends Sink<T> {
  members = 0;
  /** What users hold, if they connected by hand. */
  handle: Disposable | undefined = undefined;
  private isStarted = false;
  private readonly subscribedAt = recordCallSite();

  constructor(
    private readonly multicast: Multicast<T>,
    readonly subject: Broadcast<T>,
  ) {
    super(0);
  }

  start(depth: number): void {
    if (this.isStarted) return;
    this.isStarted = true;
    this.depth = depth;
    subscribe(this.multicast.source, this);
  }

  next(element: T): void {
    this.subject.next(element);
  }

  error(error: unknown): void {
    this.dispose();
    if (this.multicast.containment?.(error, this.subscribedAt)) this.subject.complete();
    else this.subject.error(error);
  }

  complete(): void {
    this.dispose();
    this.subject.complete();
  }

  override dispose(): void {
    if (this.multicast.connection === this) this.multicast.connection = undefined;
    super.dispose();
    this.handle?.dispose();
  }
}

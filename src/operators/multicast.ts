import { checkChoice, checkCount } from '../kernel/arguments.js';
import type { Broadcast } from '../kernel/broadcast.js';
import { descend } from '../kernel/checkpoint.js';
import type { Disposable } from '../kernel/disposable.js';
import { COMPLETED, type Ending } from '../kernel/events.js';
import { recordCallSite } from '../kernel/hooks.js';
import { Input, type InputHandlers } from '../kernel/input.js';
import { announce, announceJoin } from '../kernel/monitors.js';
import { junction } from '../kernel/operator.js';
import { replaying } from '../kernel/replay.js';
import type { Host } from '../kernel/roster.js';
import { type Producer, type Resource, type Sink, STAGE } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { Subscription } from '../kernel/subscriber.js';
import { splices } from '../kernel/succession.js';
import { type Containment, containErrors } from './contain-errors.js';
import { isPassage, type Link } from './tail.js';

/**
 * Every Driver is shared, so each `concat` or `flatMap` in a fold or a recursion would add stages. From this depth on such a link
 * runs unshared, unless it is running already, and the chain grows no longer. What it strings together stays shared.
 */
const MAX_SHARED_NESTING = 200 * STAGE;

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
  return junction((out) => {
    try {
      const connection = out.own(new Multicast(source, makeSubject).current());
      out.listen(select(connection.subject));
      connection.start(out.depth + STAGE);
    } catch (error) {
      out.fail(error);
    }
  });
}

/**
 * A source that is shared through a subject. As a producer, it stays connected for as long as it has subscribers.
 *
 * @droppable
 */
export class Multicast<T> {
  connection: Connection<T> | undefined = undefined;
  private readonly builtAt: string | undefined;

  constructor(
    readonly source: Producer<T>,
    private readonly makeSubject: () => Broadcast<T>,
    /** The trait, if this is the share that a Driver or Signal has by nature. */
    private readonly trait?: { containment(builtAt: string | undefined): Containment },
  ) {
    this.builtAt = trait && recordCallSite();
  }

  /** Made only when an error comes, since a screen builds dozens of Drivers. */
  get containment(): Containment | undefined {
    return this.trait?.containment(this.builtAt);
  }

  /** The connection that is running, or else the one that will run next. */
  current(): Connection<T> {
    this.connection ??= new Connection(this, this.makeSubject());
    return this.connection;
  }

  feed(sink: Sink<T>): void {
    if (sink.depth >= MAX_SHARED_NESTING + STAGE && this.runsUnshared(sink)) return;
    const connection = this.currentFor(sink);
    if (!connection) return;
    connection.members++;
    connection.subject.feed(sink, connection);
    // The share that every Driver and Signal has is not a stage of the user's.
    connection.start(this.trait ? sink.depth : sink.depth + STAGE);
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

  lastMemberLeft(connection: Connection<T>): void {
    connection.dispose();
  }

  private runsUnshared(sink: Sink<T>): boolean {
    const { source, containment } = this;
    if (!containment || this.connection || !(source as Link<T>).isLink || !isPassage(sink)) return false;
    subscribe(splices(source, sink) ? source : containErrors(source, containment), sink);
    return true;
  }

  private currentFor(sink: Sink<T>): Connection<T> | undefined {
    try {
      const connection = this.current();
      announceJoin(sink, connection.input);
      return connection;
    } catch (error) {
      sink.error(error);
      return undefined;
    }
  }
}

/** One run of a shared source. It disconnects before it passes an ending on, so resubscribing from there reconnects. */
export class Connection<T> implements Resource, InputHandlers<T>, Host {
  readonly input: Sink<T>;
  members = 0;
  /** What is disposed along with it, such as the handle of a user who connected by hand. */
  handle: Disposable | undefined = undefined;
  private isStarted = false;
  private readonly subscribedAt = recordCallSite();

  constructor(
    private readonly multicast: Multicast<T>,
    readonly subject: Broadcast<T>,
  ) {
    this.input = new Input(0, this, subject);
  }

  end(ending: Ending): void {
    this.dispose();
    const isContained = ending.kind === 'error' && this.multicast.containment?.(ending.error, this.subscribedAt);
    this.subject.end(isContained ? COMPLETED : ending);
  }

  onLeave(): void {
    if (--this.members === 0) this.multicast.lastMemberLeft(this);
  }

  start(depth: number): void {
    if (this.isStarted) return;
    this.isStarted = true;
    this.input.depth = depth + 1;
    descend(this.multicast.source, this.input);
  }

  dispose(): void {
    if (this.multicast.connection === this) this.multicast.connection = undefined;
    this.input.dispose();
    this.handle?.dispose();
  }
}

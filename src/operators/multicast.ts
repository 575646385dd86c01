import { checkChoice, checkCount } from '../kernel/arguments.js';
import type { Broadcast } from '../kernel/broadcast.js';
import type { Disposable } from '../kernel/disposable.js';
import { COMPLETED, type Ending, send } from '../kernel/events.js';
import { ForwardingJunction } from '../kernel/junction.js';
import { Forwarder } from '../kernel/operator.js';
import { replaying } from '../kernel/replay.js';
import { type Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';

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
  const shared = new Multicast(source, kept ? () => kept : makeSubject).refCount();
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
      const subject = makeSubject();
      const selected = select((listener) => subject.join(listener));
      subscribe(selected, junction);
      subscribe(source, junction.own(new Connection(subject, junction.depth + 1)));
    } catch (error) {
      junction.fail(error);
    }
  });
}

/** One subscription to a source, passed on through a subject. When it ends, so does the subject's turn. */
export class Multicast<T> {
  connection: Connection<T> | undefined = undefined;
  private subject: Broadcast<T> | undefined = undefined;

  constructor(
    private readonly source: Producer<T>,
    private readonly makeSubject: () => Broadcast<T>,
  ) {}

  /** Listens without connecting. */
  join(sink: Sink<T>): void {
    try {
      this.currentSubject().join(sink);
    } catch (error) {
      sink.error(error);
    }
  }

  /** Connects, unless connected. `adopt` gets the connection first, so that it can stop a synchronous source. */
  connect(depth: number, adopt: (connection: Connection<T>) => void): void {
    if (this.connection) {
      adopt(this.connection);
      return;
    }
    const connection = new Connection(this.currentSubject(), depth);
    this.connection = connection;
    connection.onEnd = () => {
      this.connection = this.subject = undefined;
    };
    adopt(connection);
    subscribe(this.source, connection);
  }

  /** A producer that keeps this connected for as long as it has subscribers. */
  refCount(): Producer<T> {
    return (sink) => {
      const member = new Member(sink);
      // Counted before the replay, during which all the other members might leave.
      const { connection } = this;
      if (connection) member.enlist(connection);
      this.join(member);
      if (!connection && !member.isDisposed) this.connect(member.depth + 1, (opened) => member.enlist(opened));
    };
  }

  private currentSubject(): Broadcast<T> {
    this.subject ??= this.makeSubject();
    return this.subject;
  }
}

export class Connection<T> extends Sink<T> {
  members = 0;
  onEnd: (() => void) | undefined = undefined;
  /** What users hold, if they connected by hand. */
  handle: Disposable | undefined = undefined;

  constructor(
    private readonly subject: Broadcast<T>,
    depth: number,
  ) {
    super(depth);
  }

  next(element: T): void {
    this.subject.next(element);
  }

  error(error: unknown): void {
    this.end({ kind: 'error', error });
  }

  complete(): void {
    this.end(COMPLETED);
  }

  override dispose(): void {
    if (this.isDisposed) return;
    this.onEnd?.();
    super.dispose();
    this.handle?.dispose();
  }

  /** Disconnects first, so that whoever resubscribes on hearing the ending connects anew. */
  private end(ending: Ending): void {
    this.dispose();
    send(this.subject, ending);
  }
}

class Member<T> extends Forwarder<T> {
  private connection: Connection<T> | undefined = undefined;

  enlist(connection: Connection<T>): void {
    this.connection = connection;
    connection.members++;
  }

  override dispose(): void {
    super.dispose();
    const { connection } = this;
    this.connection = undefined;
    if (connection && --connection.members === 0) connection.dispose();
  }
}

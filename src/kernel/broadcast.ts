import { COMPLETED, type Ending, type Receiver, type RxEvent, send } from './events.js';
import { report } from './hooks.js';
import { List } from './list.js';
import { Queue } from './queue.js';
import { RxError } from './rx-error.js';
import type { Sink } from './sink.js';

const MAX_NESTED_EVENTS = 1_000_000;

/** An event sent during a delivery. Its `audience` is the sinks that had joined by then. */
interface Postponed<T> {
  readonly event: RxEvent<T>;
  readonly audience: number;
}

/**
 * The heart of every subject, relay and share: it passes events to many sinks, oldest first.
 *
 * Deliveries never nest. An event sent during one, or during a replay, waits its turn, so every sink sees the same
 * order. Subclasses remember elements for the sinks that join later.
 */
export class Broadcast<T> implements Receiver<T> {
  ending: Ending | undefined = undefined;
  private readonly sinks = new List<Sink<T>>();
  private isDelivering = false;
  private postponed: Queue<Postponed<T>> | undefined = undefined;
  private nestedEvents = 0;

  get hasSinks(): boolean {
    return this.sinks.first !== undefined;
  }

  next(element: T): void {
    if (this.ending) return;
    if (this.isDelivering) {
      this.postponeElement(element);
      return;
    }
    this.isDelivering = true;
    try {
      this.deliver(element, this.sinks.added);
      if (this.postponed) this.catchUp(this.postponed);
    } finally {
      this.isDelivering = false;
    }
  }

  error(error: unknown): void {
    this.end({ kind: 'error', error });
  }

  complete(): void {
    this.end(COMPLETED);
  }

  /** Subscribes `sink`: it gets the backlog, then the ending if there has been one, or else whatever follows. */
  join(sink: Sink<T>): void {
    const { ending } = this;
    if (!ending) sink.hold(this.sinks.add(sink));
    const backlog = this.backlog();
    if (backlog) this.replay(backlog, sink);
    if (ending && !sink.isDisposed) send(sink, ending);
  }

  /** Drops every sink without a word, and answers those that join later with `ending`. */
  shut(ending: Ending): void {
    this.ending = ending;
    while (this.sinks.shift());
  }

  /** What a sink that joins now has missed, in an array that later events leave alone. */
  protected backlog(): readonly T[] | undefined {
    return undefined;
  }

  private replay(backlog: readonly T[], sink: Sink<T>): void {
    const wasDelivering = this.isDelivering;
    this.isDelivering = true;
    try {
      for (let index = 0; index < backlog.length && !sink.isDisposed; index++) sink.next(backlog[index]);
      if (!wasDelivering && this.postponed) this.catchUp(this.postponed);
    } finally {
      this.isDelivering = wasDelivering;
    }
  }

  private end(ending: Ending): void {
    if (this.ending) return;
    this.ending = ending;
    if (this.isDelivering) this.postpone(ending);
    else this.deliverEnding(ending);
  }

  private deliver(element: T, audience: number): void {
    for (let link = this.sinks.first; link !== undefined && link.serial < audience; link = link.next) {
      link.item?.next(element);
    }
  }

  private deliverEnding(ending: Ending): void {
    for (let sink = this.sinks.shift(); sink; sink = this.sinks.shift()) {
      if (!sink.isDisposed) send(sink, ending);
    }
  }

  private postponeElement(element: T): void {
    if (++this.nestedEvents <= MAX_NESTED_EVENTS) this.postpone({ kind: 'next', element });
    else if (this.nestedEvents === MAX_NESTED_EVENTS + 1) {
      report(new RxError('overflow', `A feedback loop was cut after ${MAX_NESTED_EVENTS} nested events`));
    }
  }

  private postpone(event: RxEvent<T>): void {
    this.postponed ??= new Queue();
    this.postponed.push({ event, audience: this.sinks.added });
  }

  private catchUp(postponed: Queue<Postponed<T>>): void {
    while (postponed.size > 0) {
      const { event, audience } = postponed.shift();
      if (event.kind === 'next') this.deliver(event.element, audience);
      else this.deliverEnding(event);
    }
    this.postponed = undefined;
    this.nestedEvents = 0;
  }
}

import { COMPLETED, type Ending, type Receiver, type RxEvent, send } from './events.js';
import { StepsSink } from './fusion.js';
import { report } from './hooks.js';
import { Queue } from './queue.js';
import { type Host, Roster } from './roster.js';
import { RxError } from './rx-error.js';
import type { Sink } from './sink.js';

export const MAX_NESTED_EVENTS = 1_000_000;

/** An event sent during a delivery. It goes to the sinks that had joined by then. */
interface Postponed<T> {
  readonly event: RxEvent<T>;
  readonly cutOff: number;
}

/**
 * The heart of every subject, relay and share: it passes events to many sinks, oldest first.
 *
 * Deliveries never nest. An event sent during one, or during a replay, waits its turn, so every sink sees the same
 * order. Subclasses remember elements for the sinks that join later.
 */
export class Broadcast<T> extends Roster<T> implements Receiver<T> {
  ending: Ending | undefined = undefined;
  /** How many elements the delivery under way has caused. Those past the limit are dropped. */
  nestedEvents = 0;
  private isDelivering = false;
  private postponed: Queue<Postponed<T>> | undefined = undefined;

  next(element: T): void {
    if (this.ending !== undefined) return;
    if (this.isDelivering === true) {
      this.postponeElement(element);
      return;
    }
    this.isDelivering = true;
    try {
      const { lone } = this;
      // A call site of its own for fused steps: see `Sink.next`.
      const steps = lone;
      if (lone === undefined) this.deliver(element, this.nextNumber);
      else if (lone.constructor === StepsSink) (steps as StepsSink).next(element);
      else lone.next(element);
      if (this.postponed !== undefined) this.deliverPostponed(this.postponed);
    } catch (overflow) {
      // Sinks do not throw, but the engine may run out of stack. No call may come before the flag is down.
      this.isDelivering = false;
      this.postponed = undefined;
      this.nestedEvents = 0;
      report(overflow);
      if (this.ending) this.deliverEnding(this.ending);
    }
    this.isDelivering = false;
  }

  error(error: unknown): void {
    this.end({ kind: 'error', error });
  }

  complete(): void {
    this.end(COMPLETED);
  }

  end(ending: Ending): void {
    if (this.ending) return;
    this.ending = ending;
    if (this.isDelivering) this.postpone(ending);
    else this.deliverEnding(ending);
  }

  /** Subscribes `sink`: it gets the backlog, then the ending if there has been one, or else whatever follows. */
  feed(sink: Sink<T>, host?: Host): void {
    const { ending } = this;
    if (ending === undefined) sink.upstream = this.add(sink, host);
    else host?.onLeave();
    const backlog = this.backlog();
    if (backlog !== undefined) this.replay(backlog, sink);
    if (ending !== undefined && !sink.isDisposed) send(sink, ending);
  }

  /** Drops every sink without a word, and answers those that join later with `ending`. */
  shut(ending: Ending): void {
    this.ending = ending;
    while (this.first) this.first.dispose();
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
      if (!wasDelivering && this.postponed) this.deliverPostponed(this.postponed);
    } finally {
      this.isDelivering = wasDelivering;
      if (!wasDelivering) this.postponed = undefined;
    }
  }

  private deliverEnding(ending: Ending): void {
    for (let seat = this.first; seat !== undefined; seat = seat.following) {
      const { sink } = seat;
      seat.dispose();
      if (sink) send(sink, ending);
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
    this.postponed.push({ event, cutOff: this.nextNumber });
  }

  private deliverPostponed(postponed: Queue<Postponed<T>>): void {
    while (postponed.size > 0) {
      const { event, cutOff } = postponed.shift();
      if (event.kind === 'next') this.deliver(event.element, cutOff);
      else this.deliverEnding(event);
    }
    this.postponed = undefined;
    this.nestedEvents = 0;
  }
}

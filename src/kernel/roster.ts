import type { Resource, Sink } from './sink.js';

/** Whoever wants to know when a sink has left its seat. */
export interface Host {
  onLeave(): void;
}

/**
 * Sinks in order of arrival, each in a numbered seat. Adding and removing take constant time. A seat that has been left
 * still leads on to the later ones, so sinks may come and go during a delivery.
 */
export class Roster<T> implements Resource {
  /** The sink, while it is the only one that has come since the roster was empty. Most subjects have no more. */
  lone: Sink<T> | undefined = undefined;
  first: Seat<T> | undefined = undefined;
  last: Seat<T> | undefined = undefined;
  /** The number of the next seat, which divides those who have arrived by now from those who will. */
  nextNumber = 0;

  get hasSinks(): boolean {
    return this.first !== undefined;
  }

  /** Seats `sink` until the result is disposed, and then tells `host`. */
  add(sink: Sink<T>, host?: Host): Resource {
    const { last } = this;
    const seat = new Seat(this, this.nextNumber++, last, sink, host);
    if (last === undefined) this.first = seat;
    else last.following = seat;
    this.last = seat;
    this.lone = last === undefined ? sink : undefined;
    return seat;
  }

  /** Sends `element` to the sinks that arrived before `cutOff` and are still seated when their turn comes. */
  deliver(element: T, cutOff: number): void {
    for (let seat = this.first; seat !== undefined && seat.number < cutOff; seat = seat.following) {
      const { sink } = seat;
      if (sink === undefined) continue;
      // A call site of its own for subscribers: see `Sink.next`.
      const subscriber = sink;
      if (sink.depth === 0) subscriber.next(element);
      else sink.next(element);
    }
  }

  /** Calls `action` for each sink that is seated now, and still is when its turn comes. */
  visit(action: (sink: Sink<T>) => void): void {
    for (let { nextNumber, first: seat } = this; seat && seat.number < nextNumber; seat = seat.following) {
      if (seat.sink) action(seat.sink);
    }
  }

  /** Disposes every sink. */
  dispose(): void {
    this.visit((sink) => sink.dispose());
  }
}

class Seat<T> implements Resource {
  following: Seat<T> | undefined = undefined;

  constructor(
    private readonly roster: Roster<T>,
    readonly number: number,
    private previous: Seat<T> | undefined,
    /** `undefined` once it has left. */
    public sink: Sink<T> | undefined,
    private host: Host | undefined,
  ) {}

  dispose(): void {
    if (this.sink === undefined) return;
    const { roster, previous, following, host } = this;
    if (previous === undefined) roster.first = following;
    else previous.following = following;
    if (following === undefined) roster.last = previous;
    else following.previous = previous;
    this.sink = this.host = roster.lone = undefined;
    host?.onLeave();
  }
}

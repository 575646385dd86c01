import { StepsSink } from './fusion.js';
import type { Resource, Sink } from './sink.js';

const NOBODY: readonly Seat<never>[] = [];

/**
 * Sinks in order of arrival. Adding and removing take constant time on average.
 *
 * A seat that is left stays in the array, vacant, until most are; then the rest move to a new array. So an array only
 * ever grows, and `seats` with its length is a snapshot that costs nothing to take.
 */
export class Roster<T> {
  seats = NOBODY as Seat<T>[];
  size = 0;
  // Most subjects have one subscriber, and most subscribers begin with fused steps. Each case gets a call site to
  // itself, which the engine can inline however many other sorts of sink the program has.
  private onlySteps: Sink<T> | undefined = undefined;
  private onlyOther: Sink<T> | undefined = undefined;

  /** Seats `sink` until the result is disposed, and then runs `onLeave`. */
  add(sink: Sink<T>, onLeave?: () => void): Seat<T> {
    const seat = new Seat(this, sink, onLeave);
    if (this.size++ > 0) {
      this.onlySteps = this.onlyOther = undefined;
      this.seats.push(seat);
      return seat;
    }
    if (sink instanceof StepsSink) this.onlySteps = sink;
    else this.onlyOther = sink;
    this.seats = [seat];
    return seat;
  }

  /** Sends `element` to the sinks that are seated now, oldest first. */
  deliver(element: T): void {
    if (this.onlySteps !== undefined) this.onlySteps.next(element);
    else if (this.onlyOther !== undefined) this.onlyOther.next(element);
    else deliverTo(this.seats, this.seats.length, element);
  }

  /** Empties the roster, oldest first, and passes each sink to `action` as it goes. */
  dismiss(action?: (sink: Sink<T>) => void): void {
    for (let index = 0, { seats } = this; index < seats.length; index++) {
      const { sink } = seats[index];
      seats[index].dispose();
      if (sink) action?.(sink);
    }
  }

  seatLeft(): void {
    this.onlySteps = this.onlyOther = undefined;
    if (--this.size === 0) this.seats = NOBODY as Seat<T>[];
    else if (this.size * 2 < this.seats.length) this.seats = this.seats.filter((seat) => seat.sink !== undefined);
  }
}

export class Seat<T> implements Resource {
  constructor(
    private readonly roster: Roster<T>,
    /** `undefined` once it has left. */
    public sink: Sink<T> | undefined,
    private onLeave: (() => void) | undefined,
  ) {}

  dispose(): void {
    if (this.sink === undefined) return;
    const { onLeave } = this;
    this.sink = this.onLeave = undefined;
    this.roster.seatLeft();
    if (onLeave !== undefined) onLeave();
  }
}

/** Sends `element` to those of the first `count` of `seats` that are still taken when their turn comes. */
export function deliverTo<T>(seats: readonly Seat<T>[], count: number, element: T): void {
  for (let index = 0; index < count; index++) {
    const { sink } = seats[index];
    if (sink !== undefined) sink.next(element);
  }
}

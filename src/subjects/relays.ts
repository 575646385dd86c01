import { checkCount, checkFunction } from '../kernel/arguments.js';
import { Broadcast } from '../kernel/broadcast.js';
import { LatestBroadcast, replaying } from '../kernel/replay.js';
import type { Producer } from '../kernel/sink.js';
import { Infallible, TRAITS } from '../traits/index.js';

/** A subject that can neither fail nor complete, and so can always take another element. */
abstract class Relay<in out T> extends Infallible<T> {
  /** @internal */
  protected readonly broadcast: Broadcast<T>;

  /** @internal */
  protected constructor(broadcast: Broadcast<T>) {
    super(broadcast, TRAITS.infallible);
    this.broadcast = broadcast;
  }

  /** @internal It runs no callback, so there is nothing to contain. */
  override get sealed(): Producer<T> {
    return this.producer;
  }

  /** Sends `element` to the subscribers, oldest first. During a delivery, it waits until that is over. */
  accept(element: T): void {
    this.broadcast.next(element);
  }

  /** @internal Spares a subscription the search for handlers, unless a user's subclass may have others. */
  openBinding(): { onNext(element: T): void } | undefined {
    return Object.getPrototypeOf(this.constructor) === Relay ? { onNext: this.accept.bind(this) } : undefined;
  }
}

/** A relay whose subscribers hear only what it accepts after they have subscribed. */
export class PublishRelay<in out T> extends Relay<T> {
  /** Makes a relay with no subscribers. */
  constructor() {
    super(new Broadcast());
  }
}

/**
 * A relay with a current value, which each new subscriber hears first.
 *
 * @example
 * ```ts
 * const count = new BehaviorRelay(0);
 * count.update((n) => n + 1);
 * count.value; // 1
 * ```
 *
 * @droppable
 */
export class BehaviorRelay<in out T> extends Relay<T> {
  /** Makes a relay whose current value is `value`. */
  constructor(value: T) {
    super(new LatestBroadcast(value));
  }

  /** The newest element, even while it waits to be delivered. */
  get value(): T {
    return (this.broadcast as LatestBroadcast<T>).latest as T;
  }

  /** `accept`, under the name that Svelte calls. */
  set(value: T): void {
    this.accept(value);
  }

  /** Accepts what `transform` makes of the current value. */
  update(transform: (value: T) => T): void {
    checkFunction('update', 'transform', transform);
    this.accept(transform(this.value));
  }
}

/** A relay that replays its last elements to each new subscriber. */
export class ReplayRelay<in out T> extends Relay<T> {
  /** Makes a relay that keeps `bufferSize` elements: all of them, by default. */
  constructor(bufferSize = Infinity) {
    checkCount('ReplayRelay', 'bufferSize', bufferSize);
    super(replaying(bufferSize));
  }
}

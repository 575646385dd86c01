import { checkCount } from '../kernel/arguments.js';
import { Broadcast } from '../kernel/broadcast.js';
import type { Ending } from '../kernel/events.js';
import { LatestBroadcast, replaying } from '../kernel/replay.js';
import { NONE } from '../kernel/values.js';
import { Subject } from './subject.js';

/** A subject whose subscribers hear only what is sent after they have subscribed. */
export class PublishSubject<T> extends Subject<T> {
  /** Makes a subject with no subscribers. */
  constructor() {
    super(new Broadcast());
  }
}

/** A subject with a current value, which each new subscriber hears first. Once ended, it gives only the ending. */
export class BehaviorSubject<T> extends Subject<T> {
  /** Makes a subject whose current value is `value`. */
  constructor(value: T) {
    super(new CurrentBroadcast(value));
  }

  /** The newest element, even while it waits to be delivered. Throws if the subject has failed or been disposed. */
  get value(): T {
    const { ending, latest } = this.broadcast as CurrentBroadcast<T>;
    if (ending?.kind === 'error') throw ending.error;
    return latest as T;
  }
}

/** A subject that replays its last elements to each new subscriber, even after it has ended. */
export class ReplaySubject<T> extends Subject<T> {
  /** Makes a subject that keeps `bufferSize` elements: all of them, by default. */
  constructor(bufferSize = Infinity) {
    checkCount('ReplaySubject', 'bufferSize', bufferSize);
    super(replaying(bufferSize));
  }
}

/** A subject that emits only its last element, and only once it has completed. */
export class AsyncSubject<T> extends Subject<T> {
  /** Makes a subject with no subscribers. */
  constructor() {
    super(new LastBroadcast());
  }
}

class CurrentBroadcast<T> extends LatestBroadcast<T> {
  protected override backlog(): readonly T[] | undefined {
    return this.ending ? undefined : super.backlog();
  }
}

class LastBroadcast<T> extends LatestBroadcast<T> {
  private isCompleting = false;

  constructor() {
    super(NONE);
  }

  override next(element: T): void {
    if (!this.ending && !this.isCompleting) this.latest = element;
  }

  override end(ending: Ending): void {
    if (this.ending || this.isCompleting) return;
    this.isCompleting = ending.kind === 'completed';
    if (this.isCompleting && this.latest !== NONE) super.next(this.latest);
    super.end(ending);
  }

  protected override backlog(): readonly T[] | undefined {
    return this.isCompleting ? super.backlog() : undefined;
  }
}

import { Broadcast } from './broadcast.js';
import type { Ending } from './events.js';
import { Queue } from './queue.js';
import { NONE, type None } from './values.js';

/** A broadcast that replays its latest element, even after it has ended. */
export class LatestBroadcast<T> extends Broadcast<T> {
  /** Hears of each element before any sink does, even of one that must wait its turn. */
  mirror: { write(element: T): void } | undefined = undefined;

  constructor(public latest: T | None) {
    super();
  }

  override next(element: T): void {
    if (this.ending !== undefined) return;
    this.latest = element;
    if (this.mirror !== undefined) this.mirror.write(element);
    super.next(element);
  }

  override shut(ending: Ending): void {
    this.latest = NONE;
    super.shut(ending);
  }

  protected override backlog(): readonly T[] | undefined {
    return this.latest === NONE ? undefined : [this.latest];
  }
}

class BufferedBroadcast<T> extends Broadcast<T> {
  private buffer = new Queue<T>();

  constructor(private readonly capacity: number) {
    super();
  }

  override next(element: T): void {
    if (this.ending !== undefined) return;
    if (this.buffer.size === this.capacity) this.buffer.shift();
    this.buffer.push(element);
    super.next(element);
  }

  override shut(ending: Ending): void {
    this.buffer = new Queue();
    super.shut(ending);
  }

  protected override backlog(): readonly T[] {
    return this.buffer.toArray();
  }
}

/** A broadcast that replays its last `count` elements. */
export function replaying<T>(count: number): Broadcast<T> {
  if (count === 0) return new Broadcast();
  return count === 1 ? new LatestBroadcast<T>(NONE) : new BufferedBroadcast(count);
}

import type { Resource } from './sink.js';

/** A list in order of arrival that adds and removes in constant time, even while it is being walked. */
export class List<T> {
  first: Link<T> | undefined = undefined;
  last: Link<T> | undefined = undefined;
  /** How many items have ever been added, which is also the `serial` of the next. */
  added = 0;

  add(item: T): Link<T> {
    const link = new Link(this, item, this.added++, this.last);
    if (this.last) this.last.next = link;
    else this.first = link;
    this.last = link;
    return link;
  }

  /** Removes the oldest item, if there is one. */
  shift(): T | undefined {
    const item = this.first?.item;
    this.first?.dispose();
    return item;
  }
}

/** An item's place in a list. Disposing it removes the item. */
export class Link<T> implements Resource {
  /** Outlives removal, so that a walk which stands on this link can go on. */
  next: Link<T> | undefined = undefined;

  constructor(
    private readonly list: List<T>,
    /** `undefined` once removed. */
    public item: T | undefined,
    readonly serial: number,
    private previous: Link<T> | undefined,
  ) {}

  dispose(): void {
    if (this.item === undefined) return;
    const { list, previous, next } = this;
    if (previous) previous.next = next;
    else list.first = next;
    if (next) next.previous = previous;
    else list.last = previous;
    this.item = this.previous = undefined;
  }
}

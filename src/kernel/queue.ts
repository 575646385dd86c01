/**
 * A first-in, first-out ring buffer. It forgets each item as it hands it out.
 *
 * @droppable
 */
export class Queue<T> {
  size = 0;
  // The length is a power of two, so that a mask wraps an index.
  private ring: (T | undefined)[] = [undefined, undefined];
  private head = 0;

  push(item: T): void {
    if (this.size === this.ring.length) this.grow();
    this.ring[(this.head + this.size++) & (this.ring.length - 1)] = item;
  }

  /** Removes the oldest item. The queue must not be empty. */
  shift(): T {
    const item = this.ring[this.head] as T;
    this.ring[this.head] = undefined;
    this.head = (this.head + 1) & (this.ring.length - 1);
    this.size--;
    return item;
  }

  /** The item that has `index` older ones before it. */
  at(index: number): T {
    return this.ring[(this.head + index) & (this.ring.length - 1)] as T;
  }

  toArray(): T[] {
    const items: T[] = [];
    for (let index = 0; index < this.size; index++) items.push(this.at(index));
    return items;
  }

  private grow(): void {
    const ring: (T | undefined)[] = this.toArray();
    while (ring.length < 2 * this.size) ring.push(undefined);
    this.ring = ring;
    this.head = 0;
  }
}

/** Something due at a time. Of two that are due together, the one with the lower `serial` was added first. */
interface Entry<T> {
  readonly time: number;
  readonly serial: number;
  readonly item: T;
}

/** Items in order of time, and of arrival where times tie: a binary heap. */
export class Agenda<T> {
  private readonly heap: Entry<T>[] = [];
  private added = 0;

  /** The entry that is due first. */
  get earliest(): Entry<T> | undefined {
    return this.heap[0];
  }

  add(time: number, item: T): void {
    const { heap } = this;
    const entry = { time, serial: this.added++, item };
    let index = heap.length;
    for (let parent = (index - 1) >> 1; index > 0 && precedes(entry, heap[parent]); parent = (index - 1) >> 1) {
      heap[index] = heap[parent];
      index = parent;
    }
    heap[index] = entry;
  }

  removeEarliest(): void {
    const { heap } = this;
    const entry = heap.pop();
    if (!entry || heap.length === 0) return;
    let index = 0;
    for (let child = 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (precedes(entry, heap[child])) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = entry;
  }
}

function precedes<T>(a: Entry<T>, b: Entry<T>): boolean {
  return a.time < b.time || (a.time === b.time && a.serial < b.serial);
}

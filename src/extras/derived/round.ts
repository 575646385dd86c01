import type { Cell } from './cell.js';

// Marked values with subscribers wait here, until the relay's delivery reaches the graph or the batch is over.

/** A derived value with subscribers. */
export interface Due {
  /** Says which has had subscribers for longer: that one emits first. */
  readonly rank: number;
  isDue: boolean;
  publish(): void;
  /** Takes note of the new value, and tells nobody. */
  skip(): void;
}

let due: Due[] = [];
let isInOrder = true;
let batchDepth = 0;

export function enqueue(value: Due): void {
  if (value.isDue === true) return;
  value.isDue = true;
  if (due.length > 0 && due[due.length - 1].rank > value.rank) isInOrder = false;
  due.push(value);
}

/** Publishes what is due, unless a batch is open. What a handler's write makes due goes into a round of its own. */
export function publishDue(): void {
  if (batchDepth > 0 || due.length === 0) return;
  const round = isInOrder ? due : due.sort((a, b) => a.rank - b.rank);
  due = [];
  isInOrder = true;
  let index = 0;
  try {
    for (; index < round.length; index++) {
      round[index].isDue = false;
      round[index].publish();
    }
  } finally {
    // Only if the engine's stack has run out, and so with no call. A marked value is not marked again, so it must stay.
    for (; index < round.length; index++) due[due.length] = round[index];
  }
}

export function inBatch<R>(action: () => R): R {
  batchDepth++;
  try {
    return action();
  } finally {
    batchDepth--;
    publishDue();
  }
}

export function withoutPublishing(cell: Cell, value: unknown): void {
  const { length } = due;
  cell.write(value);
  for (const each of due.splice(length)) {
    each.isDue = false;
    each.skip();
  }
}

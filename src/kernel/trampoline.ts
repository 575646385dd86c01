import { report } from './hooks.js';
import { noop } from './values.js';

/** Work that takes turns on the trampoline. */
export interface Task {
  /** The task whose turn follows. Only the trampoline sets it, and a task that takes the whole ring aside. */
  following: Task | undefined;
  /** Takes one turn, and says whether it wants another. */
  step(): boolean;
  /**
   * Runs ahead: takes this task's turn, which comes after that of `last`, and as many of the following turns as it can
   * in a tight loop, ending each with `endTurn`. Returns the task that had the last of them.
   */
  sprint?(last: Task): Task;
}

/**
 * The one queue on which synchronous sequences step, which is why `merge(of(1, 2), of(3, 4))` gives 1 3 2 4.
 *
 * The queue is a ring. A task that wants another turn is not taken out and put back: `drain` just moves on round the
 * ring, and writes to it only when a task arrives or leaves.
 */
class Trampoline {
  isOpen = false;
  /** The last of the tasks submitted during this turn, which form a ring of their own until the turn is over. */
  private newcomers: Task | undefined = undefined;

  /** Opens the closed trampoline, runs `start`, then runs every task until none is left. */
  open<A, B>(start: (a: A, b: B) => void, a: A, b: B): void {
    this.isOpen = true;
    try {
      start(a, b);
    } finally {
      // Nested, so that even a stack overflow cannot leave the trampoline open.
      try {
        if (this.newcomers !== undefined) this.drain(this.newcomers);
      } finally {
        this.isOpen = false;
      }
    }
  }

  /** Gives `task` a turn after all that are waiting: before this call returns, if the trampoline is closed. */
  submit(task: Task): void {
    task.following = task;
    this.newcomers = this.newcomers ? append(this.newcomers, task) : task;
    if (!this.isOpen) this.open(noop, undefined, undefined);
  }

  /** Whether nothing has been submitted during this turn. */
  get isQuiet(): boolean {
    return this.newcomers === undefined;
  }

  /**
   * Ends the turn of the task after `last`: what was submitted meanwhile queues ahead of that task's next turn.
   * Returns the task that now precedes it.
   */
  endTurn(last: Task): Task {
    const { newcomers } = this;
    if (newcomers === undefined) return last;
    this.newcomers = undefined;
    return append(last, newcomers);
  }

  private drain(ring: Task): void {
    this.newcomers = undefined;
    for (let last = ring; ; ) {
      last = (last.following as Task).sprint?.(last) ?? last;
      const task = last.following as Task;
      let wantsMore = false;
      try {
        wantsMore = task.step();
      } catch (error) {
        report(error);
      }
      last = this.endTurn(last);
      if (wantsMore) last = task;
      else if (last === task) return;
      else last.following = task.following;
    }
  }
}

/** Joins two rings, each given by its last task, and returns the last task of the whole. */
function append(front: Task, back: Task): Task {
  const first = front.following;
  front.following = back.following;
  back.following = first;
  return back;
}

export const trampoline: Trampoline = new Trampoline();

/** A task that runs `action` once. */
export function once(action: () => void): Task {
  return {
    following: undefined,
    step(): boolean {
      action();
      return false;
    },
  };
}

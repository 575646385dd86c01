import { report } from './hooks.js';

/** Work that takes turns on the trampoline. */
export interface Task {
  /** The task whose turn follows. Only the trampoline touches it. */
  following: Task | undefined;
  /** Takes one turn, and says whether it wants another. */
  step(): boolean;
}

/**
 * The one queue on which synchronous sequences step, which is why `merge(of(1, 2), of(3, 4))` gives 1 3 2 4.
 *
 * The queue is a ring, entered at its last task. A task that wants another turn is not taken out and put back: the
 * ring just rotates.
 */
class Trampoline {
  isOpen = false;
  private last: Task | undefined = undefined;

  /** Opens the closed trampoline, runs `start`, then runs every task until none is left. */
  open<T>(start: (argument: T) => void, argument: T): void {
    this.isOpen = true;
    try {
      start(argument);
    } finally {
      // Nested, so that even a stack overflow cannot leave the trampoline open.
      try {
        if (this.last) this.drain();
      } finally {
        this.isOpen = false;
      }
    }
  }

  /** Gives `task` a turn after all that are waiting: before this call returns, if the trampoline is closed. */
  submit(task: Task): void {
    if (this.isOpen) this.enqueue(task);
    else this.open((first) => this.enqueue(first), task);
  }

  private enqueue(task: Task): void {
    const last = this.last ?? task;
    task.following = last.following;
    last.following = task;
    this.last = task;
  }

  private drain(): void {
    while (this.last) {
      const task = this.last.following as Task;
      let wantsMore = false;
      try {
        wantsMore = task.step();
      } catch (error) {
        report(error);
      }
      if (wantsMore) this.last = task;
      else if (this.last === task) this.last = undefined;
      else this.last.following = task.following;
    }
  }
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

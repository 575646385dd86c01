import { type Task, trampoline } from '../kernel/trampoline.js';
import { MainScheduler } from '../schedulers/main.js';

/** How long sequences may run before the worker reads its messages again. */
const SLICE_MS = 10;
/** Reading the clock costs more than a cheap turn, so while turns are quick it is read only every so many. */
const MOST_TURNS_UNTIMED = 256;

/**
 * Suspends a worker's sequences and async iterables while a caller lags behind, and at the end of each time slice.
 *
 * It takes turns on the trampoline along with the sequences. To suspend them it takes them out of the ring, which lets
 * the trampoline close; later it submits them again in the same order.
 */
export class Pacer implements Task {
  following: Task | undefined = undefined;
  private readonly laggards = new Set<object>();
  private readonly parked: Task[] = [];
  private readonly sleepers: (() => void)[] = [];
  private isInRing = false;
  private busySince: number | undefined = undefined;
  private lastReading = 0;
  private stride = 1;
  private turnsLeft = 0;

  /** How long the worker has gone without returning to its event loop, counted from the first time this was asked. */
  get busyFor(): number {
    return performance.now() - this.beginSlice();
  }

  /** Takes charge of whatever is running on the trampoline. */
  join(): void {
    if (this.isInRing || !trampoline.isOpen) return;
    this.isInRing = true;
    this.stride = 1;
    this.turnsLeft = 0;
    trampoline.submit(this);
  }

  /** Says whether the caller of `call` has all the elements it may be sent. */
  setLagging(call: object, isLagging: boolean): void {
    if (isLagging) this.laggards.add(call);
    else if (this.laggards.delete(call)) this.beginSlice();
  }

  /** What an async iterable must wait for before its next item, if anything. */
  pause(): Promise<void> | undefined {
    if (this.laggards.size === 0 && this.busyFor < SLICE_MS) return undefined;
    return new Promise((resolve) => this.sleepers.push(resolve));
  }

  step(): boolean {
    this.isInRing = this.following !== this;
    if (this.isInRing && (this.laggards.size > 0 || this.isSliceOver())) {
      for (let task = this.following as Task; task !== this; task = task.following as Task) this.parked.push(task);
      // The trampoline goes on from a task that wants another turn, so the ring is now this task alone.
      this.following = this;
    }
    return this.isInRing;
  }

  /** Gives the time at which the current slice began. When it is over, what was suspended resumes. */
  private beginSlice(): number {
    if (this.busySince === undefined) {
      this.busySince = performance.now();
      MainScheduler.asyncInstance.schedule(() => {
        this.busySince = undefined;
        this.resume();
      });
    }
    return this.busySince;
  }

  private isSliceOver(): boolean {
    if (this.turnsLeft-- > 0) return false;
    const { busyFor } = this;
    this.stride = busyFor - this.lastReading < 1 ? Math.min(2 * this.stride, MOST_TURNS_UNTIMED) : 1;
    this.turnsLeft = this.stride - 1;
    this.lastReading = busyFor;
    return busyFor >= SLICE_MS;
  }

  private resume(): void {
    if (this.laggards.size > 0) return;
    for (const wake of this.sleepers.splice(0)) wake();
    const tasks = this.parked.splice(0);
    if (tasks.length === 0) return;
    const submitAll = (): void => {
      for (const task of tasks) trampoline.submit(task);
      this.join();
    };
    trampoline.open(submitAll, undefined, undefined);
  }
}

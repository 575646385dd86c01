import { checkCount, checkOptions } from '../kernel/arguments.js';
import { Junction } from '../kernel/junction.js';
import { Queue } from '../kernel/queue.js';
import type { Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { joinWith, type SourceLike, toSource } from '../traits/inputs.js';
import { steered } from '../traits/kinds.js';
import type { SteeredBy } from './pipeable.js';

/** What `pausableBuffered` keeps while it is paused, and what becomes of that at the end. */
export interface PauseOptions {
  /** How many of the newest elements are kept: 1 by default, as in RxSwiftExt. `Infinity` keeps them all. */
  readonly limit?: number | undefined;
  /** Whether they are emitted before a completion. They are by default. */
  readonly flushOnCompleted?: boolean | undefined;
  /** Whether they are emitted before an error. They are by default. */
  readonly flushOnError?: boolean | undefined;
}

/**
 * Passes elements on while the latest from `isRunning` is `true`, and drops the others. It starts paused.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(6);
 * const isRunning = Observable.timer(50, { period: 200 }).take(3).map((n) => n !== 1);
 * numbers.pipe(pausable(isRunning)); // → 0, 1, 4, 5
 * ```
 */
export function pausable<T, S extends SourceLike<boolean>>(isRunning: S): SteeredBy<S, T> {
  return pausing('pausable', isRunning, { limit: 0 });
}

/**
 * Like `pausable`, but keeps the newest elements of a pause, and emits them when it is over.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(6);
 * const isRunning = Observable.timer(50, { period: 200 }).take(3).map((n) => n !== 1);
 * numbers.pipe(pausableBuffered(isRunning, { limit: 1 })); // → 0, 1, 3, 4, 5
 * ```
 */
export function pausableBuffered<T, S extends SourceLike<boolean>>(
  isRunning: S,
  options: PauseOptions = {},
): SteeredBy<S, T> {
  return pausing('pausableBuffered', isRunning, checkOptions('pausableBuffered', options));
}

function pausing<T, S>(operator: string, input: S, options: PauseOptions): SteeredBy<S, T> {
  const { limit = 1, flushOnCompleted = true, flushOnError = true } = options;
  checkCount(operator, 'limit', limit);
  const isRunning = toSource(operator, 'isRunning', input);
  return (source) =>
    joinWith(operator, source, isRunning, steered, (elements, switches) =>
      trampolined<T>((sink) => {
        const valve = new Valve(sink, limit, flushOnCompleted, flushOnError);
        valve.watch(switches, (isOpen) => valve.turn(Boolean(isOpen)));
        subscribe(elements, valve);
      }),
    );
}

class Valve<T> extends Junction<T> {
  private readonly kept = new Queue<T>();
  private isOpen = false;
  private isEmitting = false;

  constructor(
    downstream: Sink<T>,
    private readonly limit: number,
    private readonly flushesOnCompleted: boolean,
    private readonly flushesOnError: boolean,
  ) {
    super(downstream);
  }

  turn(isOpen: boolean): void {
    this.isOpen = isOpen;
    if (this.isEmitting) return;
    this.isEmitting = true;
    while (this.isOpen && this.kept.size > 0) this.downstream.next(this.kept.shift());
    this.isEmitting = false;
  }

  /** Every element goes through the queue, so that one sent during a flush cannot overtake it. */
  next(element: T): void {
    this.kept.push(element);
    if (this.isOpen) this.turn(true);
    else if (this.kept.size > this.limit) this.kept.shift();
  }

  override error(error: unknown): void {
    if (this.flushesOnError) this.flush();
    super.error(error);
  }

  override complete(): void {
    if (this.flushesOnCompleted || this.isOpen) this.flush();
    super.complete();
  }

  private flush(): void {
    while (this.kept.size > 0) this.downstream.next(this.kept.shift());
  }
}

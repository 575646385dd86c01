import { checkCount, checkOptions } from '../kernel/arguments.js';
import { type Ending, send } from '../kernel/events.js';
import { release } from '../kernel/input.js';
import { operator } from '../kernel/operator.js';
import { Queue } from '../kernel/queue.js';
import type { Producer } from '../kernel/sink.js';
import { joinWith, type KindOf, type SourceLike, toOperand } from '../traits/inputs.js';
import { steered } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { SteeredBy } from './shapes.js';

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
): SteeredBy<KindOf<S>, T> {
  return pausing('pausableBuffered', isRunning, checkOptions('pausableBuffered', options));
}

export function pausing<T, S>(name: string, input: S, options: PauseOptions): SteeredBy<KindOf<S>, T> {
  const { limit = 1, flushOnCompleted = true, flushOnError = true } = options;
  checkCount(name, 'limit', limit);
  const isRunning = toOperand(name, 'isRunning', input);
  const valve = <E>(elements: Producer<E>, switches: Producer<unknown>): Producer<E> =>
    operator(elements, (out) => {
      /** Every element goes through the queue, so that one sent during a flush cannot overtake it. */
      const kept = new Queue<E>();
      let isOpen = false;
      let isEmitting = false;
      const turn = (position: unknown): void => {
        isOpen = Boolean(position);
        if (isEmitting) return;
        isEmitting = true;
        while (isOpen && kept.size > 0) out.next(kept.shift());
        isEmitting = false;
      };
      const end = (ending: Ending): void => {
        const flushes = ending.kind === 'error' ? flushOnError : flushOnCompleted || isOpen;
        while (flushes && kept.size > 0) out.next(kept.shift());
        send(out, ending);
      };
      out.watch(switches, { next: turn, complete: release, end });
      return {
        next(element): void {
          kept.push(element);
          if (isOpen) turn(true);
          else if (kept.size > limit) kept.shift();
        },
        end,
      };
    });
  const pause = (source: Sequence<T>): unknown => joinWith(name, source, isRunning, steered, valve<T>);
  return pause as SteeredBy<KindOf<S>, T>;
}

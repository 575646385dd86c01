import { checkCount, checkOptions, checkTime, misuse } from '../kernel/arguments.js';
import { operator } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import type { Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

/** When `batchBy` sends a batch: at whichever limit comes first. Give at least one. */
export interface BatchOptions {
  /** The most milliseconds that a batch's first element waits. */
  readonly maxWait?: number | undefined;
  /** The most elements in a batch. */
  readonly maxCount?: number | undefined;
  /** What measures the time. */
  readonly scheduler?: Scheduler | undefined;
}

/**
 * Gathers elements into batches. Unlike `buffer`, it starts the clock at a batch's first element, so it never emits an
 * empty batch and runs no timer while idle.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(batchBy({ maxWait: 150, maxCount: 10 })); // → [0, 1], [2, 3], [4]
 * ```
 */
export function batchBy<T>(
  options: BatchOptions,
): <K extends Kind, E extends T = T>(source: Sequence<E, K>) => Of<K, E[]> {
  const { maxWait = Infinity, maxCount = Infinity, scheduler } = checkOptions('batchBy', options);
  if (options.maxWait === undefined && options.maxCount === undefined) {
    throw misuse('batchBy', 'options', 'an object with a maxWait or a maxCount', options);
  }
  checkTime('batchBy', 'maxWait', maxWait);
  checkCount('batchBy', 'maxCount', maxCount, 1);
  return ({ trait, producer }) =>
    trait.wrap(batching(producer, maxWait, maxCount, timedScheduler('batchBy', scheduler ?? trait.scheduler)));
}

function batching<T>(source: Producer<T>, maxWait: number, maxCount: number, clock: () => Scheduler): Producer<T[]> {
  return operator(source, (out) => {
    const batch: T[] = [];
    const flush = (): void => {
      alarm.cancel();
      if (batch.length > 0) out.next(batch.splice(0));
    };
    const alarm = out.own(new Alarm(clock(), flush));
    return {
      next(element): void {
        const size = batch.push(element);
        if (size === maxCount) flush();
        else if (size === 1) alarm.set(maxWait);
      },
      complete(): void {
        flush();
        out.complete();
      },
    };
  });
}

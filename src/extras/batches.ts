import { checkCount, checkOptions, checkTime, misuse } from '../kernel/arguments.js';
import { release } from '../kernel/input.js';
import { junction, operator } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { joinWith, type KindOf, type SourceLike, toSource } from '../traits/inputs.js';
import { type After, after, type Kind, type Steered, steered } from '../traits/kinds.js';
import type { Source } from '../traits/source.js';
import type { Of } from '../traits/trait.js';
import { type Keeping, keeping } from './pipeable.js';

// Operators that gather elements into arrays. As in `buffer`, an error drops what has been gathered.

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
export function batchBy<T>(options: BatchOptions): Keeping<T, T[]> {
  const { maxWait = Infinity, maxCount = Infinity, scheduler } = checkOptions('batchBy', options);
  if (options.maxWait === undefined && options.maxCount === undefined) {
    throw misuse('batchBy', 'options', 'an object with a maxWait or a maxCount', options);
  }
  checkTime('batchBy', 'maxWait', maxWait);
  checkCount('batchBy', 'maxCount', maxCount, 1);
  return keeping((source, { trait }) =>
    batching(source, maxWait, maxCount, timedScheduler('batchBy', scheduler ?? trait.scheduler)),
  );
}

/**
 * Emits the elements in arrays of `size`, and what is left on completion. A new array starts every `startEvery`
 * elements, so arrays overlap or leave gaps if that is not `size`.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * numbers.pipe(bufferCount(2)); // → [0, 1], [2, 3], [4]
 * ```
 */
export function bufferCount<T>(size: number, startEvery: number = size): Keeping<T, T[]> {
  checkCount('bufferCount', 'size', size, 1);
  checkCount('bufferCount', 'startEvery', startEvery, 1);
  return keeping((source) => counting(source, size, startEvery));
}

/**
 * Emits what has been gathered, even if nothing has, each time `trigger` emits and on completion.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * const trigger = Observable.timer(250, { period: 200 }).take(2);
 * numbers.pipe(bufferWithTrigger(trigger)); // → [0, 1], [2, 3], [4]
 * ```
 */
export function bufferWithTrigger<S extends SourceLike>(
  trigger: S,
): <T, K extends Kind>(source: Source<T, K>) => Of<Steered<After<K, 'extended'>, KindOf<S>>, T[]> {
  const checked = toSource('bufferWithTrigger', 'trigger', trigger);
  const rule = (kind: Kind, other: Kind): Kind => steered(after(kind, 'extended'), other);
  return <T>(source: Source<T>) => joinWith('bufferWithTrigger', source, checked, rule, gathering<T>);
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

function counting<T>(source: Producer<T>, size: number, startEvery: number): Producer<T[]> {
  return operator(source, (out) => {
    const open: T[][] = [];
    let seen = 0;
    return {
      next(element): void {
        if (seen++ % startEvery === 0) open.push([]);
        for (const buffer of open) buffer.push(element);
        if (open[0]?.length === size) out.next(open.shift() as T[]);
      },
      complete(): void {
        for (const buffer of open.splice(0)) out.next(buffer);
        out.complete();
      },
    };
  });
}

function gathering<T>(source: Producer<T>, trigger: Producer<unknown>): Producer<T[]> {
  return junction((out) => {
    const gathered: T[] = [];
    const flush = (): void => out.next(gathered.splice(0));
    out.listen(source, {
      next: (element) => gathered.push(element),
      complete(): void {
        flush();
        out.complete();
      },
    });
    out.watch(trigger, { next: flush, complete: release });
  });
}

import { checkCount, checkOptions, checkTime, misuse } from '../kernel/arguments.js';
import { Junction } from '../kernel/junction.js';
import { Operator } from '../kernel/operator.js';
import type { Sink } from '../kernel/sink.js';
import { operate, subscribe, trampolined } from '../kernel/subscribe.js';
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
  return keeping((source, { trait }) => {
    const clock = timedScheduler('batchBy', scheduler ?? trait.scheduler);
    return (sink) => operate(source, new BatchSink<T>(sink, maxWait, maxCount, clock()));
  });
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
  return keeping((source) => (sink) => operate(source, new CountingSink<T>(sink, size, startEvery)));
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
  return <T>(source: Source<T>) =>
    joinWith('bufferWithTrigger', source, checked, rule, (elements, ticks) =>
      trampolined<T[]>((sink) => {
        const gatherer = new GatheringSink<T>(sink);
        subscribe(elements, gatherer);
        gatherer.watch(ticks, () => gatherer.flush());
      }),
    );
}

class GatheringSink<T> extends Junction<T, T[]> {
  protected gathered: T[] = [];

  next(element: T): void {
    this.gathered.push(element);
  }

  flush(): void {
    const { gathered } = this;
    this.gathered = [];
    this.downstream.next(gathered);
  }

  override complete(): void {
    this.flush();
    super.complete();
  }
}

class BatchSink<T> extends GatheringSink<T> {
  private readonly alarm: Alarm;

  constructor(
    downstream: Sink<T[]>,
    private readonly maxWait: number,
    private readonly maxCount: number,
    scheduler: Scheduler,
  ) {
    super(downstream);
    this.alarm = this.own(new Alarm(scheduler, () => this.flush()));
  }

  override next(element: T): void {
    const size = this.gathered.push(element);
    if (size === this.maxCount) this.flush();
    else if (size === 1) this.alarm.set(this.maxWait);
  }

  override flush(): void {
    this.alarm.cancel();
    if (this.gathered.length > 0) super.flush();
  }
}

class CountingSink<T> extends Operator<T, T[]> {
  private readonly open: T[][] = [];
  private seen = 0;

  constructor(
    downstream: Sink<T[]>,
    private readonly size: number,
    private readonly startEvery: number,
  ) {
    super(downstream);
  }

  next(element: T): void {
    if (this.seen++ % this.startEvery === 0) this.open.push([]);
    for (const buffer of this.open) buffer.push(element);
    if (this.open[0]?.length === this.size) this.downstream.next(this.open.shift() as T[]);
  }

  override complete(): void {
    for (const buffer of this.open.splice(0)) this.downstream.next(buffer);
    super.complete();
  }
}

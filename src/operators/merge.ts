import { checkCount } from '../kernel/arguments.js';
import { operator } from '../kernel/operator.js';
import { Queue } from '../kernel/queue.js';
import { Roster } from '../kernel/roster.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { once, trampoline } from '../kernel/trampoline.js';
import { identity } from '../kernel/values.js';
import { allAtOnce } from '../sources/immediate.js';
import { Link, shorten } from './tail.js';

/** Turns an element into the inner sequence that takes its place. */
export type Select<T, R> = (element: T) => Producer<R>;

export function merge<T>(sources: readonly Producer<T>[]): Producer<T> {
  return flatMap(allAtOnce(sources), identity);
}

/** Runs up to `maxConcurrent` inners at once. The others wait, in order. */
export function flatMap<T, R>(source: Producer<T>, select: Select<T, R>, maxConcurrent = Infinity): Producer<R> {
  checkCount('mergeAll', 'maxConcurrent', maxConcurrent, 1);
  return merging(source, select, maxConcurrent, false);
}

export function flatMapFirst<T, R>(source: Producer<T>, select: Select<T, R>): Producer<R> {
  return merging(source, select, 1, true);
}

function merging<T, R>(source: Producer<T>, select: Select<T, R>, slots: number, dropsWhileBusy: boolean): Producer<R> {
  const feed = operator<T, R>(source, (out) => {
    const running = out.own(new Roster<R>());
    let waiting: Queue<Producer<R>> | undefined;
    /** Elements whose inner has not completed: it is being selected, or waiting, or running. */
    let unfinished = 0;
    let takenSlots = 0;
    let hasCompleted = false;
    const takeSlot = (): boolean => takenSlots < slots && ++takenSlots > 0;
    const isIdle = (): boolean => hasCompleted && unfinished === 1;
    const start = (inner: Producer<R>): void => {
      if (out.isSilent) return;
      shorten(out);
      const input = out.input<R>({
        role: 'inner',
        isIdle,
        complete(): void {
          seat.dispose();
          input.dispose();
          unfinished--;
          if (waiting?.size) startLater(waiting.shift());
          else takenSlots--;
          if (hasCompleted && unfinished === 0) out.complete();
        },
      });
      const seat = running.add(input);
      subscribe(inner, input);
    };
    const startLater = (inner: Producer<R>): void => trampoline.submit(once(() => start(inner)));
    return {
      next(element): void {
        if (dropsWhileBusy && unfinished > 0) return;
        unfinished++;
        // The selector may send further elements, which must not overtake this one, or finish an inner and free a slot.
        const hasSlot = takeSlot();
        let inner: Producer<R>;
        try {
          inner = select(element);
        } catch (error) {
          out.fail(error);
          return;
        }
        if (hasSlot || takeSlot()) start(inner);
        else {
          waiting ??= new Queue();
          waiting.push(inner);
        }
      },
      complete(input): void {
        hasCompleted = true;
        if (unfinished === 0) out.complete();
        else input.dispose();
      },
    };
  });
  return new Link(feed);
}

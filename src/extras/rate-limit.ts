import { checkCount, checkOptions, checkTime } from '../kernel/arguments.js';
import { type Ending, send } from '../kernel/events.js';
import { operator } from '../kernel/operator.js';
import { Queue } from '../kernel/queue.js';
import type { Producer } from '../kernel/sink.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import type { Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Keeping } from './shapes.js';

/**
 * Lets at most `count` elements through in any `per` milliseconds. It loses nothing: the others wait in order, and the
 * completion or error waits behind them.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(50).take(5);
 * numbers.pipe(rateLimit({ count: 2, per: 300 })); // → 0, 1, 2, 3, 4
 * ```
 */
export function rateLimit<T>(options: { count: number; per: number; scheduler?: Scheduler }): Keeping<T> {
  const { count, per, scheduler } = checkOptions('rateLimit', options);
  checkCount('rateLimit', 'count', count, 1);
  checkTime('rateLimit', 'per', per);
  return <K extends Kind, E>({ trait, producer }: Sequence<E, K>) =>
    trait.wrap(limiting(producer, count, per, timedScheduler('rateLimit', scheduler ?? trait.scheduler)));
}

function limiting<T>(source: Producer<T>, count: number, per: number, clock: () => Scheduler): Producer<T> {
  return operator(source, (out) => {
    const chosen = clock();
    const waiting = new Queue<T>();
    /** When each recent emission stops counting against the limit. */
    const expiries = new Queue<number>();
    let ending: Ending | undefined;
    /** Whether a loop is emitting or the alarm is set, either of which will see to whatever arrives. */
    let isBusy = false;
    const emitAllowed = (): void => {
      isBusy = true;
      while (waiting.size > 0 && !out.isDisposed) {
        const { now } = chosen;
        while (expiries.size > 0 && expiries.at(0) <= now) expiries.shift();
        if (expiries.size === count) {
          alarm.set(expiries.at(0) - now);
          return;
        }
        expiries.push(now + per);
        out.next(waiting.shift());
      }
      isBusy = false;
      if (ending) send(out, ending);
    };
    const alarm = out.own(
      new Alarm(chosen, () => {
        // The timer is taken at its word, since it may fire a little before the clock agrees.
        expiries.shift();
        emitAllowed();
      }),
    );
    return {
      next(element): void {
        waiting.push(element);
        if (!isBusy) emitAllowed();
      },
      end(given, input): void {
        ending = given;
        if (isBusy) input.dispose();
        else emitAllowed();
      },
    };
  });
}

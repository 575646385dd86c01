import { checkTime } from '../kernel/arguments.js';
import { operator } from '../kernel/operator.js';
import { Queue } from '../kernel/queue.js';
import type { Producer } from '../kernel/sink.js';
import { NONE, type None } from '../kernel/values.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import { Pump } from '../schedulers/pump.js';
import type { Scheduler } from '../schedulers/scheduler.js';

export function delay<T>(source: Producer<T>, ms: number, scheduler?: Scheduler): Producer<T> {
  checkTime('delay', 'ms', ms);
  const clock = timedScheduler('delay', scheduler);
  return operator(source, (out) => {
    const chosen = clock();
    /** `NONE` stands for the completion. An entry stays until it has been delivered, and `dueTimes` runs alongside. */
    const queue = new Queue<T | None>();
    const dueTimes = new Queue<number>();
    /** How many entries may follow without a new timer. Later ones need one, or feedback would starve the event loop. */
    let batch = 0;
    const deliverOldest = (): boolean => {
      const entry = queue.at(0);
      if (entry === NONE) out.complete();
      else out.next(entry);
      queue.shift();
      dueTimes.shift();
      if (queue.size === 0) return false;
      const wait = dueTimes.at(0) - chosen.now;
      if (--batch > 0 && wait <= 0) return true;
      alarm.set(wait);
      return false;
    };
    const pump = out.own(new Pump(chosen, deliverOldest));
    const alarm = out.own(
      new Alarm(chosen, () => {
        batch = queue.size;
        pump.run();
      }),
    );
    const next = (entry: T | None): void => {
      queue.push(entry);
      dueTimes.push(chosen.now + ms);
      if (queue.size === 1) alarm.set(ms);
    };
    return {
      next,
      complete(input): void {
        input.dispose();
        next(NONE);
      },
    };
  });
}

import { checkTime } from '../kernel/arguments.js';
import { operator } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { NONE, type None } from '../kernel/values.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';

export function debounce<T>(source: Producer<T>, ms: number, scheduler?: Scheduler): Producer<T> {
  checkTime('debounce', 'ms', ms);
  const clock = timedScheduler('debounce', scheduler);
  return operator(source, (out) => {
    let pending: T | None = NONE;
    const flush = (): void => {
      const element = pending;
      pending = NONE;
      if (element !== NONE) out.next(element);
    };
    const alarm = out.own(new Alarm(clock(), flush));
    return {
      next(element): void {
        pending = element;
        alarm.set(ms);
      },
      complete(): void {
        flush();
        out.complete();
      },
    };
  });
}

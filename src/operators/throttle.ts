import { checkTime } from '../kernel/arguments.js';
import { operator } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { NONE, type None } from '../kernel/values.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';

export function throttle<T>(source: Producer<T>, ms: number, keepsLatest: boolean, scheduler?: Scheduler): Producer<T> {
  checkTime('throttle', 'ms', ms);
  const clock = timedScheduler('throttle', scheduler);
  return operator(source, (out) => {
    const chosen = clock();
    let pending: T | None = NONE;
    let quietUntil = -Infinity;
    let hasCompleted = false;
    const emit = (element: T): void => {
      alarm.cancel();
      pending = NONE;
      quietUntil = chosen.now + ms;
      out.next(element);
      if (hasCompleted && pending === NONE) out.complete();
    };
    const alarm = out.own(new Alarm(chosen, () => emit(pending as T)));
    return {
      next(element): void {
        const wait = quietUntil - chosen.now;
        if (wait <= 0) emit(element);
        else if (keepsLatest) {
          if (pending === NONE) alarm.set(wait);
          pending = element;
        }
      },
      complete(input): void {
        hasCompleted = true;
        if (pending === NONE) out.complete();
        else input.dispose();
      },
    };
  });
}

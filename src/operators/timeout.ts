import { checkTime } from '../kernel/arguments.js';
import { operator } from '../kernel/operator.js';
import { RxError } from '../kernel/rx-error.js';
import type { Producer } from '../kernel/sink.js';
import { Alarm } from '../schedulers/alarm.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';

export function timeout<T>(source: Producer<T>, ms: number, other?: Producer<T>, scheduler?: Scheduler): Producer<T> {
  checkTime('timeout', 'ms', ms);
  const clock = timedScheduler('timeout', scheduler);
  return operator(source, (out) => {
    const giveUp = (): void => {
      out.upstream?.dispose();
      if (other) out.watch(other);
      else out.error(new RxError('timeout', `timeout: no event for ${ms} ms`));
    };
    const alarm = out.own(new Alarm(clock(), giveUp));
    alarm.set(ms);
    return {
      next(element): void {
        alarm.cancel();
        out.next(element);
        alarm.set(ms);
      },
    };
  });
}

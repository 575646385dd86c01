import { checkTime } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { just } from './immediate.js';

export function timer(
  due: number,
  period: number | undefined,
  scheduler?: Scheduler,
  operator = 'timer',
): Producer<number> {
  if (period !== undefined) checkTime(operator, 'period', period);
  checkTime(operator, 'due', due);
  const clock = timedScheduler(operator, scheduler);
  return (sink) => {
    let ticks = 0;
    sink.hold(
      period === undefined
        ? clock().scheduleRelative(due, () => subscribe(just(0), sink))
        : clock().schedulePeriodic(due, period, () => sink.next(ticks++)),
    );
  };
}

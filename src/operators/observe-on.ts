import { type Ending, send } from '../kernel/events.js';
import { operator } from '../kernel/operator.js';
import { Queue } from '../kernel/queue.js';
import type { Producer } from '../kernel/sink.js';
import { timedScheduler } from '../schedulers/defaults.js';
import { Pump } from '../schedulers/pump.js';
import type { Scheduler } from '../schedulers/scheduler.js';

export function observeOn<T>(source: Producer<T>, scheduler?: Scheduler): Producer<T> {
  const clock = timedScheduler('observeOn', scheduler);
  return operator(source, (out) => {
    const chosen: Scheduler & { takesBacklog?: boolean } = clock();
    const queue = new Queue<T>();
    let ending: Ending | undefined;
    let isPumping = false;
    /** How many events are waiting. */
    const backlog = (): number => (out.isSilent ? 0 : queue.size + (ending ? 1 : 0));
    const deliver = (): boolean => {
      for (let left = chosen.takesBacklog ? backlog() : 1; left > 0; left--) {
        if (queue.size > 0) out.next(queue.shift());
        else send(out, ending as Ending);
      }
      isPumping = backlog() > 0;
      return isPumping;
    };
    const pump = out.own(new Pump(chosen, deliver));
    const wake = (): void => {
      if (isPumping) return;
      isPumping = true;
      pump.schedule();
    };
    return {
      next(element): void {
        queue.push(element);
        wake();
      },
      end(given, input): void {
        ending = given;
        wake();
        input.dispose();
      },
    };
  });
}

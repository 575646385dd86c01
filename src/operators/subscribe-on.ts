import { checkTime } from '../kernel/arguments.js';
import { descend } from '../kernel/checkpoint.js';
import { announceJoin } from '../kernel/monitors.js';
import { junction } from '../kernel/operator.js';
import { Outlet } from '../kernel/outlet.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { timedScheduler } from '../schedulers/defaults.js';
import { RealTimeScheduler } from '../schedulers/real-time.js';
import type { Scheduler } from '../schedulers/scheduler.js';

/** More elements than this after disposal mean an endless source, which would never let the scheduler run. */
const MAX_UNHEARD = 100;

export function delaySubscription<T>(source: Producer<T>, ms: number, scheduler?: Scheduler): Producer<T> {
  checkTime('delaySubscription', 'ms', ms);
  const clock = timedScheduler('delaySubscription', scheduler);
  return (sink) => {
    const out = new Outlet(sink);
    out.own(clock().scheduleRelative(ms, () => descend(source, out.mainInput({}))));
  };
}

/** Falls silent at once when disposed, but releases its source on the scheduler. */
export function subscribeOn<T>(source: Producer<T>, scheduler?: Scheduler): Producer<T> {
  const clock = timedScheduler('subscribeOn', scheduler);
  return junction((out) => {
    const chosen = clock();
    let isSubscribing = true;
    let unheard = 0;
    const input = out.input<T>({
      next(element): void {
        if (out.isDisposed && ++unheard > MAX_UNHEARD) input.dispose();
        out.next(element);
      },
    });
    const dispose = (): void => {
      // The subscribe call is on the scheduler already. Only virtual time shows RxSwift's extra step, and so keeps it.
      if (isSubscribing && chosen instanceof RealTimeScheduler) input.dispose();
      else chosen.schedule(() => input.dispose());
    };
    const start = (): void => {
      out.hold({ dispose });
      announceJoin(out, input);
      subscribe(source, input);
      isSubscribing = false;
    };
    out.own(chosen.schedule(start));
  });
}

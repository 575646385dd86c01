import { Broadcast } from '../kernel/broadcast.js';
import { type Ending, send } from '../kernel/events.js';
import type { InputHandlers } from '../kernel/input.js';
import { junction } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { Slot } from '../kernel/slot.js';
import { subscribe } from '../kernel/subscribe.js';

export function retryWhen<T>(
  source: Producer<T>,
  makeTrigger: (errors: Producer<unknown>) => Producer<unknown>,
): Producer<T> {
  return junction((out) => {
    const errors = new Broadcast<unknown>();
    const unannounced: unknown[] = [];
    const running = out.own(new Slot());
    /** The trigger is heeded only between a failure and the next attempt. */
    let isWaiting = false;
    let triggerEnding: Ending | undefined;
    let isAttemptDue = false;
    let isSubscribing = false;
    let isAnnouncing = false;

    // `attempt` and `onAttempt.error` call each other through the trigger. Each loops rather than re-enter itself, so
    // any number of synchronous failures takes constant stack.
    const attempt = (): void => {
      isWaiting = false;
      isAttemptDue = true;
      if (isSubscribing) return;
      isSubscribing = true;
      while (isAttemptDue && !out.isDisposed) {
        isAttemptDue = false;
        const input = out.input(onAttempt);
        running.current = input;
        subscribe(source, input);
      }
      isSubscribing = false;
    };
    const onAttempt: InputHandlers<T> = {
      error(error, input): void {
        input.dispose();
        unannounced.push(error);
        if (isAnnouncing) return;
        isAnnouncing = true;
        while (unannounced.length > 0) {
          const failure = unannounced.shift();
          isWaiting = true;
          if (triggerEnding) send(out, triggerEnding);
          else errors.next(failure);
        }
        isAnnouncing = false;
      },
    };
    const onTrigger: InputHandlers<unknown> = {
      next: () => isWaiting && attempt(),
      end(ending, input): void {
        triggerEnding = ending;
        if (isWaiting) send(out, ending);
        else input.dispose();
      },
    };

    let trigger: Producer<unknown>;
    try {
      trigger = makeTrigger(errors);
    } catch (error) {
      out.fail(error);
      return;
    }
    out.listen(trigger, onTrigger);
    attempt();
  });
}

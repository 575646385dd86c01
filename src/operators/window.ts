import { Broadcast } from '../kernel/broadcast.js';
import { descend } from '../kernel/checkpoint.js';
import type { Producer } from '../kernel/sink.js';
import { trampolined } from '../kernel/subscribe.js';
import { NONE, type None } from '../kernel/values.js';
import { Alarm } from '../schedulers/alarm.js';
import type { CheckedLimits } from './buffer.js';
import { split } from './splitter.js';

export function window<T, Window>(
  source: Producer<T>,
  { timeSpan, count, clock }: CheckedLimits,
  makeWindow: (elements: Producer<T>) => Window,
): Producer<Window> {
  return trampolined((sink) => {
    const { out, open } = split<T, void, Window>(sink, makeWindow);
    // What a handler sends while one window gives way to the next would fall between them, so events take turns.
    // `NONE` says that a window is due.
    const turns = new Broadcast<T | None>();
    const alarm = out.own(new Alarm(clock(), () => turns.next(NONE)));
    let current: Broadcast<T> | undefined;
    let size = 0;
    out.watch(turns, {
      next(turn: T | None): void {
        if (turn !== NONE) {
          current?.next(turn);
          if (++size < count) return;
        }
        size = 0;
        current?.complete();
        current = open();
        alarm.set(timeSpan);
      },
    });
    turns.next(NONE);
    descend(source, out.mainInput<T>({ next: (element) => turns.next(element), end: (ending) => turns.end(ending) }));
  });
}

import { send } from '../kernel/events.js';
import { junction } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';

export function amb<T>(sources: readonly Producer<T>[]): Producer<T> {
  return junction((out) => {
    let winner: Sink<T> | undefined;
    const wins = (index: number): boolean => {
      if (!winner) {
        winner = field[index];
        for (const rival of field) if (rival !== winner) rival.dispose();
      }
      return winner === field[index];
    };
    // All enter the race before any starts, so an early winner rules out those that have not been subscribed yet.
    const field = sources.map((_, index) =>
      out.own(
        out.input<T>({
          next: (element) => wins(index) && out.next(element),
          end: (ending) => wins(index) && send(out, ending),
        }),
      ),
    );
    for (let index = 0; index < field.length; index++) subscribe(sources[index], field[index]);
  });
}

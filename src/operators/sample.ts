import { release } from '../kernel/input.js';
import { junction } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { NONE, type None } from '../kernel/values.js';

export function sample<T>(source: Producer<T>, sampler: Producer<unknown>, fallback: T | None): Producer<T> {
  return junction((out) => {
    let unsent: T | None = NONE;
    const input = out.mainInput<T>({
      next(element): void {
        unsent = element;
      },
      complete: release,
    });
    const tick = (): void => {
      const element = unsent === NONE ? fallback : unsent;
      unsent = NONE;
      if (element !== NONE) out.next(element);
      if (input.isDisposed && unsent === NONE) out.complete();
    };
    subscribe(source, input);
    out.watch(sampler, {
      next: tick,
      complete(ticks): void {
        tick();
        ticks.dispose();
      },
    });
  });
}

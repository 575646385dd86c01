import { checkCount } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { type Pullable, pull } from '../sources/pull.js';
import { tap } from './do.js';
import { flatMap, type Select } from './merge.js';

export function fromPull<T, R>(input: Pullable<T>, select: Select<T, R>, concurrency: number): Producer<R> {
  checkCount('fromPull', 'concurrency', concurrency, 1);
  return (sink) => {
    let running = 0;
    let resume: (() => void) | undefined;
    const waitForRoom = (): Promise<void> | undefined =>
      running < concurrency
        ? undefined
        : new Promise((resolve) => {
            resume = resolve;
          });
    const onDispose = (): void => {
      running--;
      resume?.();
    };
    const results = flatMap(pull(input, waitForRoom), (item) => {
      running++;
      return tap(select(item), { onDispose });
    });
    subscribe(results, sink);
  };
}

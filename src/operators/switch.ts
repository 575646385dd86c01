import type { InputHandlers } from '../kernel/input.js';
import { operator } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { Slot } from '../kernel/slot.js';
import { subscribe } from '../kernel/subscribe.js';
import type { Select } from './merge.js';
import { Link, shorten } from './tail.js';

export function flatMapLatest<T, R>(source: Producer<T>, select: Select<T, R>): Producer<R> {
  const feed = operator<T, R>(source, (out) => {
    const newest = out.own(new Slot());
    let hasCompleted = false;
    const onInner: InputHandlers<R> = {
      role: 'inner',
      isIdle: (input) => hasCompleted && input === newest.current,
      complete(input): void {
        input.dispose();
        if (input !== newest.current) return;
        newest.current = undefined;
        if (hasCompleted) out.complete();
      },
    };
    return {
      next(element): void {
        shorten(out);
        // Made the newest first: if the selector or the old inner's teardown sends a newer element, that disposes it.
        const previous = newest.current;
        const input = out.input(onInner);
        newest.current = input;
        let inner: Producer<R> | undefined;
        try {
          inner = select(element);
        } catch (error) {
          out.fail(error);
        }
        if (previous !== undefined) previous.dispose();
        if (inner !== undefined) subscribe(inner, input);
      },
      complete(input): void {
        hasCompleted = true;
        if (newest.current) input.dispose();
        else out.complete();
      },
    };
  });
  return new Link(feed);
}

import type { SubscriptionIterator } from './async-iterator.js';

export function toReadableStream<T>(iterator: SubscriptionIterator<T>): ReadableStream<T> {
  let isCancelled = false;
  return new ReadableStream<T>(
    {
      async pull(controller): Promise<void> {
        const result = await iterator.next();
        if (isCancelled) return;
        if (result.done) controller.close();
        else controller.enqueue(result.value);
      },
      cancel(): void {
        isCancelled = true;
        iterator.return();
      },
    },
    // With no queue of its own to fill, the stream does not subscribe until it is read.
    { highWaterMark: 0 },
  );
}

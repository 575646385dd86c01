import { report } from '../kernel/hooks.js';
import type { Producer } from '../kernel/sink.js';
import { ASYNC_ITERATOR, hasMethod, noop } from '../kernel/values.js';
import { create } from './create.js';
import { pacing } from './pacing.js';

/** The part of a `ReadableStream` that Elver uses. */
export interface ReadableStreamLike<T> {
  /** Locks the stream to a reader. */
  getReader(): {
    read(): PromiseLike<{ done: boolean; value?: T | undefined }>;
    readonly closed: PromiseLike<unknown>;
    cancel(): PromiseLike<void>;
    releaseLock(): void;
  };
  /** Overloads are paired from the last, and the platform's last may give a reader of bytes, which would spoil `T`. */
  getReader(options: never): unknown;
}

/** Something that gives its items one at a time, when asked. */
export type Pullable<T> = AsyncIterable<T> | ReadableStreamLike<T>;

interface Reader<T> {
  read(): PromiseLike<{ done?: boolean | undefined; value?: T | undefined }>;
  /** Stops early, without waiting for a pending `read`. */
  cancel(): unknown;
  /** Runs after the end, however it came. */
  close?(): void;
}

export function isPullable(input: unknown): input is Pullable<unknown> {
  return hasMethod(input, 'getReader') || hasMethod(input, ASYNC_ITERATOR);
}

/** Emits the items of `input`. If `waitForRoom` returns a promise, the next item is not asked for until it settles. */
export function pull<T>(input: Pullable<T>, waitForRoom?: () => PromiseLike<void> | undefined): Producer<T> {
  return create((emitter) => {
    const reader = openReader(input);
    let isExhausted = false;
    const readAll = async (): Promise<void> => {
      try {
        while (!emitter.isDisposed) {
          const { done, value } = await reader.read();
          if (done) break;
          emitter.onNext(value as T);
          const room = waitForRoom?.() ?? pacing.pause();
          if (room) await room;
        }
      } finally {
        isExhausted = true;
      }
    };
    readAll().then(emitter.onCompleted, emitter.onError);
    return () => {
      if (!isExhausted) Promise.resolve(reader.cancel()).catch(report);
      reader.close?.();
    };
  });
}

function openReader<T>(input: Pullable<T>): Reader<T> {
  if ('getReader' in input) {
    const reader = input.getReader();
    const { closed } = reader;
    return {
      read: () => reader.read(),
      // A stream that has failed refuses with its own error, which nobody wants any more. Any other is a teardown's.
      cancel: () => reader.cancel().then(noop, (error) => closed.then(() => report(error), noop)),
      close: () => reader.releaseLock(),
    };
  }
  const iterator = input[ASYNC_ITERATOR]();
  return {
    read: () => iterator.next(),
    cancel(): unknown {
      // A Node stream's iterator hears `return` only after the pending read, which may never finish.
      if (hasMethod(input, 'destroy') && hasMethod(input, 'pipe')) input.destroy();
      return iterator.return?.();
    },
  };
}

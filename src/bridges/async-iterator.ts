import { abortReason, whenAborted } from '../kernel/abort.js';
import { checkChoice, checkCount, checkOptions } from '../kernel/arguments.js';
import { COMPLETED, type Ending } from '../kernel/events.js';
import type { AbortSignal } from '../kernel/platform.js';
import { Queue } from '../kernel/queue.js';
import { RxError } from '../kernel/rx-error.js';
import type { Producer } from '../kernel/sink.js';
import { Subscriber } from '../kernel/subscriber.js';
import { ASYNC_ITERATOR, noop } from '../kernel/values.js';

/** How `values` keeps the elements that have not been pulled yet, and how it is cancelled. */
export interface ValuesOptions {
  /** Ends the subscription, and makes the next pull reject with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** The most elements that may wait. There is no limit by default. */
  readonly bufferSize?: number | undefined;
  /** What one more element does to a full buffer. By default the iteration fails, after the buffered elements. */
  readonly onOverflow?: 'error' | 'dropOldest' | 'dropNewest' | undefined;
}

interface Pull<T> {
  resolve(result: IteratorResult<T, undefined>): void;
  reject(error: unknown): void;
}

/** Iterates over one subscription, which begins at the first pull. */
export class SubscriptionIterator<T> implements AsyncIterableIterator<T> {
  private buffer = new Queue<T>();
  private readonly pulls = new Queue<Pull<T>>();
  private ending: Ending | undefined = undefined;
  private subscriber: Subscriber<T> | undefined = undefined;
  private stopListening = noop;
  private readonly signal: AbortSignal | undefined;
  private readonly bufferSize: number;
  private readonly onOverflow: ValuesOptions['onOverflow'];

  constructor(
    private source: Producer<T> | undefined,
    options: ValuesOptions = {},
    private readonly operator = 'values',
  ) {
    const { signal, bufferSize = Infinity, onOverflow = 'error' } = checkOptions(operator, options);
    checkCount(operator, 'bufferSize', bufferSize);
    checkChoice(operator, 'onOverflow', onOverflow, ['error', 'dropOldest', 'dropNewest']);
    this.signal = signal;
    this.bufferSize = bufferSize;
    this.onOverflow = onOverflow;
  }

  /** @internal Keeps Vue from making it reactive. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  [ASYNC_ITERATOR](): this {
    return this;
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return new Promise((resolve, reject) => {
      // Nobody listens to the signal once the subscription has ended, though elements may still be waiting.
      if (this.signal?.aborted && this.buffer.size > 0) this.stop({ kind: 'error', error: abortReason(this.signal) });
      if (this.source) this.subscribeAfter(this.source, { resolve, reject });
      else this.pulls.push({ resolve, reject });
      this.answerPulls();
    });
  }

  return(): Promise<IteratorResult<T, undefined>> {
    this.stop(COMPLETED);
    return Promise.resolve({ done: true, value: undefined });
  }

  private subscribeAfter(source: Producer<T>, firstPull: Pull<T>): void {
    const { signal } = this;
    const subscriber = new Subscriber<T>((element) => this.receive(element), {
      onError: (error) => this.end({ kind: 'error', error }),
      onCompleted: () => this.end(COMPLETED),
    });
    this.subscriber = subscriber;
    this.stopListening = whenAborted(signal, () => this.stop({ kind: 'error', error: abortReason(signal) }));
    this.source = undefined;
    this.pulls.push(firstPull);
    subscriber.start(source);
  }

  private receive(element: T): void {
    const isFull = this.pulls.size === 0 && this.buffer.size >= this.bufferSize;
    if (isFull && this.onOverflow === 'error') {
      const error = new RxError('overflow', `${this.operator}: more than ${this.bufferSize} elements were waiting`);
      this.end({ kind: 'error', error });
    } else if (!isFull || this.onOverflow === 'dropOldest') {
      this.buffer.push(element);
      if (isFull) this.buffer.shift();
      this.answerPulls();
    }
  }

  private stop(ending: Ending): void {
    this.source = undefined;
    this.buffer = new Queue();
    this.end(ending);
  }

  private end(ending: Ending): void {
    this.ending = ending;
    this.stopListening();
    this.subscriber?.dispose();
    this.answerPulls();
  }

  private answerPulls(): void {
    const { pulls, buffer } = this;
    while (pulls.size > 0 && buffer.size > 0) pulls.shift().resolve({ done: false, value: buffer.shift() });
    while (pulls.size > 0 && this.ending) {
      if (this.ending.kind === 'error') pulls.shift().reject(this.ending.error);
      else pulls.shift().resolve({ done: true, value: undefined });
      this.ending = COMPLETED;
    }
  }
}

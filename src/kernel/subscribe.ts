import { RxError } from './rx-error.js';
import { type Producer, type Sink, STAGE } from './sink.js';
import { trampoline } from './trampoline.js';

/** The most stages that an event may pass. A recursion that grows the chain is stopped here, whatever the engine. */
const MAX_DEPTH = 1200;

/** Starts `source` feeding `sink`, unless the sink is disposed already. Leaves the trampoline as it is. */
export function subscribe<T>(source: Producer<T>, sink: Sink<T>): void {
  if (sink.isDisposed) return;
  if (sink.depth >= (MAX_DEPTH + 1) * STAGE)
    sink.error(new RxError('overflow', `A chain may be at most ${MAX_DEPTH} stages deep`));
  else if (typeof source === 'function') source(sink);
  else source.feed(sink);
}

/** Subscribes with the trampoline open. */
export function operate<T>(source: Producer<T>, sink: Sink<T>): void {
  if (trampoline.isOpen) subscribe(source, sink);
  else trampoline.open(subscribe, source, sink);
}

/** The same sequence, subscribed with the trampoline open. */
export function trampolined<T>(source: Producer<T>): Producer<T> {
  return (sink) => operate(source, sink);
}

import { checkFunction } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { create } from './create.js';

export function fromPromise<T>(promise: PromiseLike<T>): Producer<T> {
  return create(({ onSuccess, onError }) => void promise.then(onSuccess, onError));
}

/** Runs `work` for each subscription. Only work that is cut short is aborted: its result may still need the signal. */
export function fromAsync<T>(work: (signal: AbortSignal) => T | PromiseLike<T>): Producer<T> {
  checkFunction('fromAsync', 'work', work);
  return create(({ onSuccess, onError }) => {
    const controller = new AbortController();
    let isSettled = false;
    const settling =
      <Outcome>(deliver: (outcome: Outcome) => void) =>
      (outcome: Outcome): void => {
        isSettled = true;
        deliver(outcome);
      };
    Promise.resolve(work(controller.signal)).then(settling(onSuccess), settling(onError));
    return () => isSettled || controller.abort();
  });
}

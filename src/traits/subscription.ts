import { whenAborted } from '../kernel/abort.js';
import { misuse } from '../kernel/arguments.js';
import { captureCallSite, describeCallSites } from '../kernel/call-sites.js';
import type { Disposable } from '../kernel/disposable.js';
import { Hooks, report } from '../kernel/hooks.js';
import type { AbortSignal } from '../kernel/platform.js';
import { Subscriber } from '../kernel/subscriber.js';
import { hasMethod, noop } from '../kernel/values.js';
import { type Handlers, toAll, toHandlers } from './handlers.js';
import { buildSites, type Sequence } from './sequence.js';

/** Options for a subscription. */
export interface SubscribeOptions {
  /** Disposes the subscription when it aborts. If it has already, the source is not subscribed at all. */
  readonly signal?: AbortSignal | undefined;
}

/** Refuses a bare signal, or an error handler, in place of the options: either would be ignored in silence. */
export function signalOf(operator: string, options: SubscribeOptions | undefined): AbortSignal | undefined {
  if (options === undefined || options === null) return undefined;
  if (typeof options !== 'object' || 'aborted' in options) throw misuse(operator, 'options', '{signal}', options);
  return options.signal;
}

export function start<T>(source: Sequence<T>, subscriber: Subscriber<T>, hearsEnding: boolean): Disposable {
  if (Hooks.recordCallSites) subscriber.callSites = describeCallSites(buildSites.get(source), captureCallSite());
  // A subscriber that hears no ending reports an error and stops, which is all that sealing would do.
  return subscriber.start(hearsEnding ? source.sealed : source.producer);
}

export function subscribeHandlers<T>(source: Sequence<T>, handlers: Handlers<T>, signal?: AbortSignal): Disposable {
  const { onNext = noop, onError = report, onCompleted } = handlers;
  const subscriber = signal ? untilAborted(signal, handlers) : new Subscriber(onNext, handlers);
  const subscription = start(source, subscriber, onError !== report || onCompleted !== undefined);
  return handlers.outlast?.(subscription, signal) ?? subscription;
}

function untilAborted<T>(signal: AbortSignal, handlers: Handlers<T>): Subscriber<T> {
  let stopListening = noop;
  const onDisposed = (): void => {
    stopListening();
    handlers.onDisposed?.();
  };
  const subscriber = new Subscriber(handlers.onNext ?? noop, { ...handlers, onDisposed });
  stopListening = whenAborted(signal, () => subscriber.dispose());
  return subscriber;
}

export function bind<T>(operator: string, source: Sequence<T>, targets: readonly unknown[]): Disposable {
  if (targets.length === 1) return subscribeHandlers(source, toHandlers<T>(operator, targets[0], source.trait));
  return subscribeHandlers(source, toAll(targets.map((target) => toHandlers<T>(operator, target, source.trait))));
}

/** A sequence as other libraries subscribe to it. */
export interface Interop {
  subscribe(observer: unknown): Disposable;
}

export function toInterop(source: Sequence<unknown>): Interop {
  return {
    subscribe: (observer) => {
      const handlers = toHandlers('subscribe', observer, source.trait);
      const subscriber = new Subscriber(handlers.onNext ?? noop, handlers);
      // An RxJS subscriber that is given the subscription up front can stop a synchronous source.
      if (hasMethod(observer, 'add') && hasMethod(observer, 'unsubscribe')) observer.add(subscriber.subscription);
      return start(source, subscriber, true);
    },
  };
}

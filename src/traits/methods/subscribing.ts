import { checkHandlers, misuse } from '../../kernel/arguments.js';
import type { Disposable } from '../../kernel/disposable.js';
import { Subscriber } from '../../kernel/subscriber.js';
import type { Reference } from '../../kernel/weak.js';
import { weakly, withUnretained } from '../../operators/with-unretained.js';
import { type BindTarget, type HandlersOf, type ObserverOf, toHandlers } from '../handlers.js';
import type { Kind } from '../kinds.js';
import { buildSites, type Sequence } from '../sequence.js';
import {
  bind,
  type Interop,
  type SubscribeOptions,
  signalOf,
  start,
  subscribeHandlers,
  toInterop,
} from '../subscription.js';
import { Converting } from './converting.js';

/** `Handlers`, each taking `Owner` before its own arguments. */
type WithOwner<Owner, Handlers> = {
  [Name in keyof Handlers]: NonNullable<Handlers[Name]> extends (...args: infer Args) => void
    ? (owner: Owner, ...args: Args) => void
    : never;
};

/**
 * The methods that start a sequence.
 *
 * @droppable
 */
export abstract class Subscribing<T, K extends Kind> extends Converting<T, K> {
  /**
   * Starts the sequence. `observer` is a function of the element, an object of handlers, a subject or Binder, or the
   * `{next, error, complete}` of other libraries. If a handler throws, the subscription is disposed and the error goes
   * to `Hooks.onUnhandledError`.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2);
   * numbers.subscribe({ onNext: (n) => console.log(n), onCompleted: () => console.log('done') });
   * // → 0
   * // → 1
   * // → done
   * ```
   */
  subscribe(observer?: ObserverOf<K, T>, options?: SubscribeOptions): Disposable {
    const signal = signalOf('subscribe', options);
    if (typeof observer === 'function' && !signal) return start(this, new Subscriber(observer), false);
    return subscribeHandlers(this, toHandlers('subscribe', observer ?? {}, this.trait), signal);
  }

  /**
   * Subscribes without keeping `owner` alive, and passes it to each handler first. Once the owner has been collected,
   * the next element ends the subscription.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2);
   * const view = { show: (n: number) => console.log(n) };
   * numbers.subscribeWith(view, { onNext: (owner, n) => owner.show(n) });
   * // → 0
   * // → 1
   * ```
   */
  subscribeWith<Owner extends object>(
    owner: Owner,
    handlers: WithOwner<Owner, HandlersOf<K, T>> | ((owner: Owner, element: T) => void),
  ): Disposable {
    const reference = weakly('subscribeWith', 'owner', owner);
    const whileOwned = this.trait.wrap(
      withUnretained(this.producer, reference, (_, element) => element),
    ) as Sequence<T>;
    const builtAt = buildSites.get(this);
    if (builtAt) buildSites.set(whileOwned, builtAt);
    return subscribeHandlers(whileOwned, toHandlers('subscribeWith', passingOwner(reference, handlers), this.trait));
  }

  /**
   * Feeds one subscription to all of `targets`. An error that a target cannot take goes to `Hooks.onUnhandledError`.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(3);
   * const latest = new BehaviorRelay(-1);
   * numbers.bindTo(latest);
   * latest;
   * // → -1, 0, 1, 2
   * ```
   */
  bindTo(...targets: BindTarget<T>[]): Disposable {
    return bind('bindTo', this, targets);
  }

  /** @internal What RxJS's `from`, and others of its sort, look for. */
  '@@observable'(): Interop {
    return toInterop(this);
  }

  /** @internal The same, under the key of the `symbol-observable` package. */
  [/* @__PURE__ */ Symbol.for('https://github.com/benlesh/symbol-observable')](): Interop {
    return toInterop(this);
  }
}

const HANDLER_NAMES = ['onNext', 'onSuccess', 'onError', 'onFailure', 'onCompleted', 'onDisposed'];

function passingOwner(reference: Reference<object>, handlers: unknown): object {
  if (Object(handlers) !== handlers) throw misuse('subscribeWith', 'handlers', 'a function or an object', handlers);
  const named = (typeof handlers === 'function' ? { onNext: handlers } : handlers) as Record<string, unknown>;
  checkHandlers('subscribeWith', named, HANDLER_NAMES);
  const passing = (handler: unknown): unknown =>
    typeof handler === 'function'
      ? (...args: unknown[]) => {
          const owner = reference.deref();
          if (owner) handler.call(named, owner, ...args);
        }
      : handler;
  return Object.fromEntries(HANDLER_NAMES.map((name) => [name, passing(named[name])]));
}

import type { Disposable } from '../kernel/disposable.js';
import { Subscriber } from '../kernel/subscriber.js';
import { hasMethod, noop } from '../kernel/values.js';
import { interopKeys } from '../sources/foreign.js';
import { toHandlers } from './handlers.js';
import type { Kind } from './kinds.js';
import { Combining } from './methods/combining.js';
import { Converting } from './methods/converting.js';
import { Filtering } from './methods/filtering.js';
import { Flattening } from './methods/flattening.js';
import { Looking } from './methods/looking.js';
import { Recovering } from './methods/recovering.js';
import { Sharing } from './methods/sharing.js';
import { Subscribing } from './methods/subscribing.js';
import { Timing } from './methods/timing.js';
import { Transforming } from './methods/transforming.js';
import { mixIn } from './mixin.js';
import { Source } from './source.js';
import type { TraitBase } from './statics/by-trait.js';
import { start } from './subscription.js';

/** A sequence with all its methods. They are written once, and `K` decides which trait each one returns. */
export interface Stream<out T, K extends Kind>
  extends Subscribing<T, K>,
    Transforming<T, K>,
    Flattening<T, K>,
    Filtering<T, K>,
    Combining<T, K>,
    Timing<T, K>,
    Recovering<T, K>,
    Sharing<T, K>,
    Looking<T, K>,
    Converting<T, K> {}

/** The class that every trait extends. Only its type differs among them, since each level of inheritance costs time. */
export function baseOf<K extends Kind>(): TraitBase<K> {
  return Source as unknown as TraitBase<K>;
}

mixIn(
  Source,
  Subscribing,
  Transforming,
  Flattening,
  Filtering,
  Combining,
  Timing,
  Recovering,
  Sharing,
  Looking,
  Converting,
);

for (const key of interopKeys()) {
  Object.defineProperty(Source.prototype, key, { value: asSubscribable, writable: true, configurable: true });
}

/** What RxJS's `from`, and others of its sort, look for. */
function asSubscribable(this: Source<unknown>): { subscribe(observer: unknown): Disposable } {
  return {
    subscribe: (observer) => {
      const handlers = toHandlers('subscribe', observer, this.trait);
      const subscriber = new Subscriber(handlers.onNext ?? noop, handlers);
      // An RxJS subscriber that is given the subscription up front can stop a synchronous source.
      if (hasMethod(observer, 'add') && hasMethod(observer, 'unsubscribe')) observer.add(subscriber.subscription);
      return start(this, subscriber, true);
    },
  };
}

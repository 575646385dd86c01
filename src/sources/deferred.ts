import { type Teardown, toDisposable } from '../kernel/disposable.js';
import { ForwardingJunction } from '../kernel/junction.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';
import { type Plan, succession } from '../kernel/succession.js';

export function deferred<T>(factory: () => Producer<T>): Producer<T> {
  const plan: Plan<T> = { isSpent: true, after: () => factory() };
  return succession(() => plan);
}

export function using<R extends Teardown, T>(acquire: () => R, factory: (resource: R) => Producer<T>): Producer<T> {
  return trampolined((sink) => {
    const junction = new ForwardingJunction(sink);
    let source: Producer<T>;
    try {
      const resource = acquire();
      junction.own(toDisposable('using', resource));
      source = factory(resource);
    } catch (error) {
      junction.fail(error);
      return;
    }
    subscribe(source, junction);
  });
}

import { type Teardown, toDisposable } from '../kernel/disposable.js';
import { junction } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { type Plan, succession } from '../kernel/succession.js';

export function deferred<T>(factory: () => Producer<T>): Producer<T> {
  const plan: Plan<T> = { isSpent: true, after: () => factory() };
  return succession(() => plan);
}

export function using<R extends Teardown, T>(acquire: () => R, factory: (resource: R) => Producer<T>): Producer<T> {
  return junction((out) => {
    let source: Producer<T>;
    try {
      const resource = acquire();
      out.own(toDisposable('using', resource));
      source = factory(resource);
    } catch (error) {
      out.fail(error);
      return;
    }
    out.listen(source);
  });
}

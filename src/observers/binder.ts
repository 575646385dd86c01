import { checkFunction } from '../kernel/arguments.js';
import { report } from '../kernel/hooks.js';
import { weakly } from '../operators/with-unretained.js';
import { checkScheduler, type Scheduler } from '../schedulers/scheduler.js';
import { Observer } from './observer.js';

/**
 * An observer that writes each element to a target, which it does not keep alive.
 *
 * @example
 * ```ts
 * const label = { text: '' };
 * Observable.just('Hello').bindTo(new Binder(label, (target, text: string) => (target.text = text)));
 * ```
 */
export class Binder<in T, Target extends object = object> extends Observer<T> {
  /** @internal */
  private readonly write: (value: T) => void;

  /** Makes a Binder that calls `binding` for each element: at once, or on `scheduler`. */
  constructor(target: Target, binding: (target: Target, value: T) => void, scheduler?: Scheduler) {
    super();
    checkFunction('Binder', 'binding', binding);
    if (scheduler !== undefined) checkScheduler('Binder', scheduler);
    const reference = weakly('Binder', 'target', target);
    const writeNow = (value: T): void => {
      const alive = reference.deref();
      if (alive) binding(alive, value);
    };
    this.write = scheduler ? (value) => scheduler.schedule(() => writeNow(value)) : writeNow;
  }

  /** Writes `element` to the target, if that still exists. */
  onNext(element: T): void {
    this.write(element);
  }

  /** An interface cannot show an error that nobody handled, so it goes to `Hooks.onUnhandledError`. */
  onError(error: unknown): void {
    report(error);
  }

  /** Does nothing: the target keeps its last value. */
  onCompleted(): void {}
}

import { checkFunction } from '../kernel/arguments.js';
import { report } from '../kernel/hooks.js';
import type { Reference } from '../kernel/weak.js';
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
    const writeNow = writing(weakly('Binder', 'target', target), binding);
    this.write = scheduler ? scheduling(scheduler, writeNow) : writeNow;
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

  /** @internal Spares a subscription the search for handlers, unless a subclass may have others. */
  openBinding(): { onNext(element: T): void; onError(error: unknown): void } | undefined {
    const isPlain = Object.getPrototypeOf(this) === Binder.prototype && this.onNext === Binder.prototype.onNext;
    return isPlain ? { onNext: this.write, onError: report } : undefined;
  }
}

function writing<Target, T>(
  reference: Reference<Target>,
  binding: (target: Target, value: T) => void,
): (value: T) => void {
  return (value) => {
    const target = reference.deref();
    if (target) binding(target, value);
  };
}

function scheduling<T>(scheduler: Scheduler, write: (value: T) => void): (value: T) => void {
  return (value) => scheduler.schedule(() => write(value));
}

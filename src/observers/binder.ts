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
  private readonly target: Reference<object>;
  /** @internal */
  private readonly binding: (target: never, value: T) => void;
  /** @internal */
  private readonly scheduler: Scheduler | undefined;

  /** Makes a Binder that calls `binding` for each element: at once, or on `scheduler`. */
  constructor(target: Target, binding: (target: Target, value: T) => void, scheduler?: Scheduler) {
    super();
    checkFunction('Binder', 'binding', binding);
    if (scheduler !== undefined) checkScheduler('Binder', scheduler);
    this.target = weakly('Binder', 'target', target);
    this.binding = binding;
    this.scheduler = scheduler;
  }

  /** Writes `element` to the target, if that still exists. */
  onNext(element: T): void {
    if (this.scheduler) this.writeLater(this.scheduler, element);
    else this.write(element);
  }

  /** An interface cannot show an error that nobody handled, so it goes to `Hooks.onUnhandledError`. */
  onError(error: unknown): void {
    report(error);
  }

  /** Does nothing: the target keeps its last value. */
  onCompleted(): void {}

  /** @internal Spares a subscription the search for handlers, unless a subclass may have others. */
  openBinding(): { onNext(element: T): void; onError(error: unknown): void } | undefined {
    const onNext = (element: T): void => this.onNext(element);
    return this.constructor === Binder ? { onNext, onError: report } : undefined;
  }

  /** @internal */
  private write(element: T): void {
    const { binding } = this;
    const target = this.target.deref();
    if (target) binding(target as never, element);
  }

  /** @internal Apart from `onNext`, because a function that makes a closure allocates at every call. */
  private writeLater(scheduler: Scheduler, element: T): void {
    scheduler.schedule(() => this.write(element));
  }
}

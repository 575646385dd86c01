import type { Teardown } from '../kernel/disposable.js';
import type { Resource } from '../kernel/sink.js';
import { noop } from '../kernel/values.js';
import { Binder } from '../observers/binder.js';
import { create } from '../sources/create.js';
import { Infallible, TRAITS } from '../traits/index.js';
import { ControlEvent } from './control-event.js';
import { ControlProperty } from './control-property.js';

/** A value of `Target` that can be read, and that says when it has changed. */
export interface State<Target, T> {
  read(target: Target): T;
  /** Calls `changed` after each change, until the result is disposed. */
  watch(target: Target, changed: () => void): Teardown;
}

/** A state that can also be written. It is given its target at each call, so that it need not keep one alive. */
export interface Control<Target, T> extends State<Target, T> {
  write(target: Target, value: T): void;
  /** `Object.is`, by default. */
  equals?(first: T, second: T): boolean;
  /** What must be in place for as long as something is bound to the control. The target keeps it alive. */
  prepare?(target: Target): Resource;
}

/** The events that `start` sends, from each subscription until its teardown. */
export function controlEvent<T>(start: (send: (element: T) => void) => Teardown): ControlEvent<T> {
  return new ControlEvent<T>(TRAITS.infallible.wrap(create<T>(({ onNext }) => start(onNext))));
}

/** The value of `state` now, and after each change. */
export function valuesOf<Target, T>(target: Target, state: State<Target, T>): Infallible<T> {
  return TRAITS.infallible.wrap(
    create<T>(({ onNext, onError }) => {
      const publish = (): void => {
        try {
          onNext(state.read(target));
        } catch (error) {
          onError(error);
        }
      };
      // Watching comes first, since the subscriber may answer the current value with a change.
      const teardown = state.watch(target, publish);
      publish();
      return teardown;
    }),
  );
}

/** The ControlProperty for `control`. Like a Binder, it does not keep `target` alive. */
export function controlProperty<Target extends object, T>(
  target: Target,
  control: Control<Target, T>,
): ControlProperty<T> {
  return new WeakProperty(new WeakRef(target), new Binder(target, control.write), control);
}

class WeakProperty<Target extends object, T> extends ControlProperty<T> {
  constructor(
    private readonly target: WeakRef<Target>,
    binder: Binder<T, Target>,
    private readonly control: Control<Target, T>,
  ) {
    super(
      Infallible.deferred(() => {
        const alive = target.deref();
        return alive ? valuesOf(alive, control) : Infallible.empty();
      }),
      binder,
    );
  }

  protected override open(): () => void {
    const alive = this.target.deref();
    if (!alive || !this.control.prepare) return noop;
    const prepared = new WeakRef(this.control.prepare(alive));
    return () => prepared.deref()?.dispose();
  }

  protected override isSame(first: T, second: T): boolean {
    return (this.control.equals ?? Object.is)(first, second);
  }
}

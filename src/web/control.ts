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
  /** `Object.is`, by default. */
  equals?(first: T, second: T): boolean;
  /** Whether `watch` misses some changes, so that a value like the last one may still be news. */
  readonly mayRepeat?: boolean;
}

/** A state that can also be written. It is given its target at each call, so that it need not keep one alive. */
export interface Control<Target, T> extends State<Target, T> {
  write(target: Target, value: T): void;
  /** What must be in place for as long as something is bound to the control. The target keeps it alive. */
  prepare?(target: Target): Resource;
}

/** The events that `start` sends, from each subscription until its teardown. */
export function controlEvent<T>(start: (send: (element: T) => void) => Teardown): ControlEvent<T> {
  return new ControlEvent<T>(TRAITS.infallible.wrap(create<T>(({ onNext }) => start(onNext))));
}

/** The value of `state` now, and after each change. */
export function valuesOf<Target, T>(target: Target, state: State<Target, T>): Infallible<T> {
  return withoutRepeats(readingsOf(target, state), state);
}

function withoutRepeats<Target, T>(readings: Infallible<T>, state: State<Target, T>): Infallible<T> {
  return state.mayRepeat ? readings : readings.distinctUntilChanged(state.equals ?? Object.is);
}

function readingsOf<Target, T>(target: Target, state: State<Target, T>): Infallible<T> {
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
  private readonly readings: Infallible<T>;

  constructor(
    private readonly target: WeakRef<Target>,
    binder: Binder<T, Target>,
    private readonly control: Control<Target, T>,
  ) {
    const readings = Infallible.deferred(() => {
      const alive = target.deref();
      return alive ? readingsOf(alive, control) : Infallible.empty();
    });
    super(withoutRepeats(readings, control), binder);
    this.readings = readings;
  }

  /** A write that the user undoes before the control has announced it leaves the value the same, yet is news. */
  protected override get reports(): Infallible<T> {
    return this.readings.skip(1);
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

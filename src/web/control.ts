import { type Reference, strongReference, weakReference } from '../kernel/weak.js';
import { type Infallible, TRAITS } from '../traits/index.js';
import { ControlEvent } from './control-event.js';
import { ControlProperty, type Writer } from './control-property.js';
import { Events, Readings, type State, type Stop } from './feeds.js';

/** A state that can also be written. It is given its target at each call, so that it need not keep one alive. */
export interface Control<Target, T, Result = void> extends State<Target, T> {
  write(target: Target, value: T): Result;
}

/** The events that `start` sends, from each subscription until its teardown. */
export function controlEvent<T>(start: (send: (element: T) => void, complete: () => void) => Stop): ControlEvent<T> {
  return new ControlEvent<T>(new Events(start));
}

/** The value of `state` now, and after each change. */
export function valuesOf<Target, T>(target: Target, state: State<Target, T>): Infallible<T> {
  return TRAITS.infallible.wrap<T>(new Readings(strongReference(target), state));
}

/** The ControlProperty for `control`. Like a Binder, it does not keep `target` alive. */
export function controlProperty<Target extends object, T>(
  target: Target,
  control: Control<Target, T>,
): ControlProperty<T> {
  const reference = weakReference(target);
  return new ControlProperty<T>(new Readings(reference, control), new ControlWriter(reference, control));
}

/** Writes to a control for as long as its target exists. */
export class ControlWriter<Target, T, Result = void> implements Writer<T> {
  constructor(
    private readonly target: Reference<Target>,
    private readonly control: Control<Target, T, Result>,
  ) {}

  onNext(value: T): Result | undefined {
    const target = this.target.deref();
    return target && this.control.write(target, value);
  }
}

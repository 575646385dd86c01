import { DisposeBag } from '../disposables/containers.js';
import { whenAborted } from '../kernel/abort.js';
import { Disposable } from '../kernel/disposable.js';
import { report } from '../kernel/hooks.js';
import { Subscription } from '../kernel/subscriber.js';
import { noop } from '../kernel/values.js';
import { type Reference, weakReference } from '../kernel/weak.js';
import { type Control, ControlWriter } from './control.js';
import { type Binding, ControlProperty } from './control-property.js';
import { Readings } from './feeds.js';

/**
 * A write that goes on after its call, such as a value whose option is not there yet. A later write ends it, and so
 * does the disposal of its binding. If it has no binding, or the source has ended, it lasts only until it is met.
 */
export class StandingWrite extends Disposable {
  /** Whether the control shows what was written. */
  isMet = false;
  /** Undoes whatever it has put in place. */
  stop: () => void = noop;
  private afterwards: (() => void) | undefined = undefined;

  meet(): void {
    this.isMet = true;
    if (this.afterwards) this.dispose();
  }

  endOnceMet(afterwards: () => void): void {
    this.afterwards = afterwards;
    if (this.isDisposed) afterwards();
    else if (this.isMet) this.dispose();
  }

  protected override release(): void {
    this.stop();
    this.afterwards?.();
  }
}

/** A control whose write may have to wait. The target keeps a standing write alive. */
export type PatientControl<Target, T> = Control<Target, T, StandingWrite | undefined>;

/** The ControlProperty for `control`. */
export function patientProperty<Target extends object, T>(
  target: Target,
  control: PatientControl<Target, T>,
): ControlProperty<T> {
  const reference = weakReference(target);
  const writer = new ControlWriter(reference, control);
  return new ControlProperty<T>(new Readings(reference, control), {
    onNext: (value) => writer.onNext(value)?.endOnceMet(noop),
    openBinding: () => patientBinding(writer),
  });
}

function patientBinding<T>(writer: { onNext(value: T): StandingWrite | undefined }): Binding<T> {
  let latest: Reference<StandingWrite> | undefined;
  let hasEnded = false;
  let isOver = false;
  let whenOver = noop;
  const finish = (): void => {
    if (isOver) return;
    isOver = true;
    latest?.deref()?.dispose();
    whenOver();
  };
  return {
    onNext(value): void {
      const write = writer.onNext(value);
      latest = write && weakReference(write);
      // The write itself may have led to the binding's disposal.
      if (isOver) write?.dispose();
    },
    onError(error): void {
      hasEnded = true;
      report(error);
    },
    onCompleted(): void {
      hasEnded = true;
    },
    onDisposed(): void {
      const write = hasEnded ? latest?.deref() : undefined;
      if (write) write.endOnceMet(finish);
      else finish();
    },
    outlast(subscription, signal): Disposable {
      if (isOver) return subscription;
      const binding = new DisposeBag(subscription, finish);
      binding.insert(whenAborted(signal, () => binding.dispose()));
      // Anything else stands for another target that outlasts the source, and whose time this does not know.
      if (subscription instanceof Subscription) whenOver = () => binding.dispose();
      return binding;
    },
  };
}

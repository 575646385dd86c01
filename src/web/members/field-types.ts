import type { Disposable } from '../../kernel/disposable.js';
import type { AnyObserver } from '../../observers/observer.js';
import type { Infallible } from '../../traits/index.js';
import type { ControlProperty as Property } from '../control-property.js';

/** A ControlProperty that also takes `null` and `undefined`, as empty. It is shown under that name, being one. */
interface ControlProperty<T> extends Property<T> {
  /** Writes `value` to the field. */
  onNext(value: T | null | undefined): void;
  /** Keeps the field and `relay` in step, starting from the relay's value, with no echo in either direction. */
  bindTwoWay(relay: Infallible<T | null | undefined> & { accept: (value: T) => void }): Disposable;
  /** An observer that writes to the field, and can do nothing else. */
  asObserver(): AnyObserver<T | null | undefined>;
  /** An observer that writes what `transform` makes of each element. */
  mapObserver<U>(transform: (element: U) => T | null | undefined): AnyObserver<U>;
}

export type { ControlProperty as TextProperty };

/** A field's `ValidityState` at one moment, with its message. */
export interface Validity {
  /** Whether none of the other flags is set. */
  readonly valid: boolean;
  /** It is `required`, and empty. */
  readonly valueMissing: boolean;
  /** It is not the email address or URL that its `type` asks for. */
  readonly typeMismatch: boolean;
  /** It does not match `pattern`. */
  readonly patternMismatch: boolean;
  /** The user has typed more than `maxlength`. */
  readonly tooLong: boolean;
  /** The user has typed less than `minlength`. */
  readonly tooShort: boolean;
  /** It is below `min`. */
  readonly rangeUnderflow: boolean;
  /** It is above `max`. */
  readonly rangeOverflow: boolean;
  /** It falls between two of the values that `step` allows. */
  readonly stepMismatch: boolean;
  /** What is typed is not yet a number or a date. */
  readonly badInput: boolean;
  /** `setCustomValidity` has been given a message. */
  readonly customError: boolean;
  /** What the browser would tell the user, or `''`. */
  readonly message: string;
}

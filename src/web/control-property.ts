import { Disposables } from '../disposables/containers.js';
import { misuse } from '../kernel/arguments.js';
import type { Disposable } from '../kernel/disposable.js';
import type { RxEvent } from '../kernel/events.js';
import { report } from '../kernel/hooks.js';
import { hasMethod, NONE, type None, noop } from '../kernel/values.js';
import { AnyObserver } from '../observers/observer.js';
import type { BindTarget } from '../traits/handlers.js';
import { Infallible, TRAITS } from '../traits/index.js';
import type { SourceLike } from '../traits/inputs.js';
import { ControlEvent, neverFailing } from './control-event.js';

/**
 * The value of a control. As a sequence it gives the current value and then the user's edits, and never fails. As an
 * observer it writes to the control.
 *
 * @example
 * ```ts
 * declare const picker: HTMLElement & { color: string };
 * const color = new ControlProperty(
 *   rx(picker).on('change').startWith(undefined).map(() => picker.color),
 *   rx(picker).color,
 * );
 * ```
 */
export class ControlProperty<in out T> extends Infallible<T> {
  /** @internal */
  private readonly write: (value: T) => void;
  /** @internal */
  private readonly sink: BindTarget<T>;

  /** Joins `values`, which must begin with the current value, to `valueSink`, which takes the writes. */
  constructor(values: SourceLike<T>, valueSink: BindTarget<T>) {
    super(neverFailing('ControlProperty', 'values', values), TRAITS.infallible);
    this.write = writerOf(valueSink);
    this.sink = valueSink;
  }

  /** The edits alone, without the current value. */
  get changed(): ControlEvent<T> {
    return new ControlEvent<T>(this.skip(1));
  }

  /**
   * Keeps the control and `relay` in step, starting from the relay's value. An edit is not written back to the
   * control, and a write does not come back to the relay.
   */
  bindTwoWay(relay: Infallible<T> & { accept: (value: T) => void }): Disposable {
    if (!(relay instanceof Infallible && hasMethod(relay, 'accept'))) {
      throw misuse('bindTwoWay', 'relay', 'a relay', relay);
    }
    let latest: T | None = NONE;
    let edit: T | None = NONE;
    let isWriting = false;
    const toControl = (value: T): void => {
      const isEcho = Object.is(value, edit);
      latest = value;
      edit = NONE;
      if (isEcho) return;
      isWriting = true;
      try {
        this.write(value);
      } finally {
        isWriting = false;
      }
    };
    const toRelay = (value: T): void => {
      // Some controls announce a write later, as `<details>` does: by then only the value gives it away.
      if (isWriting || (latest !== NONE && this.isSame(value, latest))) return;
      edit = latest = value;
      relay.accept(value);
    };
    return Disposables.create(this.open(), relay.subscribe(toControl), this.reports.subscribe(toRelay));
  }

  /** Writes `value` to the control. */
  onNext(value: T): void {
    this.write(value);
  }

  /** A control cannot show an error that nobody handled, so it goes to `Hooks.onUnhandledError`. */
  onError(error: unknown): void {
    report(error);
  }

  /** Does nothing: the control keeps its last value. */
  onCompleted(): void {}

  /** Takes any event. */
  on(event: RxEvent<T>): void {
    if (event.kind === 'next') this.onNext(event.element);
    else if (event.kind === 'error') this.onError(event.error);
  }

  /** An observer that writes to the control, and can do nothing else. */
  asObserver(): AnyObserver<T> {
    return new ControlObserver(this, (event) => this.on(event));
  }

  /** An observer that writes what `transform` makes of each element. */
  mapObserver<U>(transform: (element: U) => T): AnyObserver<U> {
    const mapped = new AnyObserver<T>((event) => this.on(event)).mapObserver(transform);
    return new ControlObserver(this, (event) => mapped.on(event));
  }

  /** @internal A subscription reads its observer's handlers once, as it starts: the only sign that a binding opens. */
  get onDisposed(): () => void {
    return this.open();
  }

  /** @internal Prepares the control for a binding's writes, and returns the function that undoes that. */
  protected open(): () => void {
    const { sink } = this;
    return sink instanceof ControlProperty || sink instanceof ControlObserver ? sink.onDisposed : noop;
  }

  /** @internal What a two-way binding hears of the control. */
  protected get reports(): Infallible<T> {
    return this.changed;
  }

  /** @internal */
  protected isSame(first: T, second: T): boolean {
    return Object.is(first, second);
  }
}

/** An observer that leads to a control, which must hear of the bindings that go through it. */
class ControlObserver<T> extends AnyObserver<T> {
  constructor(
    private readonly control: { readonly onDisposed: () => void },
    handler: (event: RxEvent<T>) => void,
  ) {
    super(handler);
  }

  get onDisposed(): () => void {
    return this.control.onDisposed;
  }
}

function writerOf<T>(sink: BindTarget<T>): (value: T) => void {
  if (typeof sink === 'function') return sink;
  if (hasMethod(sink, 'onNext')) return (value) => sink.onNext(value);
  if (hasMethod(sink, 'accept')) return (value) => sink.accept(value);
  throw misuse('ControlProperty', 'valueSink', 'a function, an observer or a relay', sink);
}

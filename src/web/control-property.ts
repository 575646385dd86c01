import { misuse } from '../kernel/arguments.js';
import { ActionDisposable, type Disposable } from '../kernel/disposable.js';
import type { RxEvent } from '../kernel/events.js';
import { report } from '../kernel/hooks.js';
import type { Producer } from '../kernel/sink.js';
import { hasMethod, NONE, type None } from '../kernel/values.js';
import { AnyObserver } from '../observers/observer.js';
import { skip } from '../operators/skip.js';
import type { BindTarget, Handlers } from '../traits/handlers.js';
import { Infallible, TRAITS } from '../traits/index.js';
import type { SourceLike } from '../traits/inputs.js';
import { ControlEvent, neverFailing } from './control-event.js';
import { type Feed, Readings } from './feeds.js';

/** @internal The handlers of one binding to a control. */
export interface Binding<T> extends Handlers<T> {
  readonly onNext: (value: T) => void;
}

/** @internal What takes the writes to a control, and may need to know of the bindings that make them. */
export interface Writer<T> {
  onNext(value: T): void;
  openBinding?(isTwoWay?: boolean): Binding<T> | undefined;
}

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
 *
 * @droppable
 */
export class ControlProperty<in out T> extends Infallible<T> {
  /** @internal */
  private readonly writer: Writer<T>;

  /** Joins `values`, which must begin with the current value, to `valueSink`, which takes the writes. */
  constructor(values: SourceLike<T>, valueSink: BindTarget<T>);
  /** @internal */
  constructor(values: Feed<T>, valueSink: Writer<T>);
  constructor(values: SourceLike<T> | Feed<T>, valueSink: BindTarget<T> | Writer<T>) {
    super(neverFailing('ControlProperty', 'values', values), TRAITS.infallible);
    this.writer = writerOf(valueSink);
  }

  /** The edits alone, without the current value. */
  get changed(): ControlEvent<T> {
    return changesOf(this.producer);
  }

  /**
   * Keeps the control and `relay` in step, starting from the relay's value. An edit is not written back to the
   * control, and a write does not come back to the relay.
   */
  bindTwoWay(relay: Infallible<T> & { accept: (value: T) => void }): Disposable {
    if (!(relay instanceof Infallible && hasMethod(relay, 'accept'))) {
      throw misuse('bindTwoWay', 'relay', 'a relay', relay);
    }
    const { producer, writer } = this;
    const isSame = (producer instanceof Readings && producer.state.equals) || Object.is;
    const binding = bindingOf(writer, true);
    let latest: T | None = NONE;
    let edit: T | None = NONE;
    let isWriting = false;
    const toControl = relay.subscribe((value) => {
      const isEcho = Object.is(value, edit);
      latest = value;
      edit = NONE;
      if (isEcho) return;
      isWriting = true;
      try {
        binding.onNext(value);
      } finally {
        isWriting = false;
      }
    });
    // With repeats: a write that the user undoes before it is announced leaves the value the same, yet is news.
    const toRelay = changesOf(producer, true).subscribe((value) => {
      // Some controls announce a write later, as `<details>` does: by then only the value gives it away.
      if (isWriting || (latest !== NONE && isSame(value, latest))) return;
      edit = latest = value;
      relay.accept(value);
    });
    return new ActionDisposable(() => {
      toControl.dispose();
      toRelay.dispose();
      binding.onDisposed?.();
    });
  }

  /**
   * Writes `value` to the control.
   *
   * @keep
   */
  onNext(value: T): void {
    this.writer.onNext(value);
  }

  /**
   * A control cannot show an error that nobody handled, so it goes to `Hooks.onUnhandledError`.
   *
   * @keep
   */
  onError(error: unknown): void {
    report(error);
  }

  /**
   * Does nothing: the control keeps its last value.
   *
   * @keep
   */
  onCompleted(): void {}

  /** Takes any event. */
  on(event: RxEvent<T>): void {
    if (event.kind === 'next') this.onNext(event.element);
    else if (event.kind === 'error') this.onError(event.error);
  }

  /** An observer that writes to the control, and can do nothing else. */
  asObserver(): AnyObserver<T> {
    return this.mapObserver((element) => element);
  }

  /** An observer that writes what `transform` makes of each element. */
  mapObserver<U>(transform: (element: U) => T): AnyObserver<U> {
    const before = (writer: Writer<T>): AnyObserver<U> =>
      new AnyObserver<T>((event) => (event.kind === 'next' ? writer.onNext(event.element) : this.on(event))) //
        .mapObserver(transform);
    const openBinding = (isTwoWay?: boolean): Binding<U> => {
      const binding = this.openBinding(isTwoWay);
      const mapped = before(binding);
      return { ...binding, onNext: (element) => mapped.onNext(element) };
    };
    return Object.assign(before(this), { openBinding });
  }

  /** @internal Its errors are contained already. */
  override get sealed(): Producer<T> {
    return this.producer;
  }

  /** @internal */
  openBinding(isTwoWay?: boolean): Binding<T> {
    const binding = bindingOf(this.writer, isTwoWay);
    if (this.constructor === ControlProperty) return binding;
    // A subclass may have handlers of its own.
    return {
      ...binding,
      onNext: (value) => this.onNext(value),
      onError: (error) => this.onError(error),
      onCompleted: () => this.onCompleted(),
    };
  }
}

function changesOf<T>(values: Producer<T>, mayRepeat?: boolean): ControlEvent<T> {
  if (values instanceof Readings) return new ControlEvent<T>(values.changes(mayRepeat));
  return new ControlEvent<T>(TRAITS.infallible.wrap(skip(values, 1)));
}

function bindingOf<T>(writer: Writer<T>, isTwoWay?: boolean): Binding<T> {
  return writer.openBinding?.(isTwoWay) ?? { onNext: (value) => writer.onNext(value), onError: report };
}

function writerOf<T>(sink: BindTarget<T> | Writer<T>): Writer<T> {
  if (typeof sink === 'function') return { onNext: (value) => sink(value) };
  if (hasMethod(sink, 'onNext')) return sink;
  if (hasMethod(sink, 'accept')) return { onNext: (value) => sink.accept(value) };
  throw misuse('ControlProperty', 'valueSink', 'a function, an observer or a relay', sink);
}

import { checkOptionalFunction, misuse } from '../kernel/arguments.js';
import { runReporting } from '../kernel/hooks.js';
import { NOWHERE, Operator } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';

/** The side effects that `do` can run on any sequence. */
export interface InfallibleTaps<T> {
  /** Runs before an element is passed on. */
  onNext?(element: T): void;
  /** Runs after an element has been passed on. */
  afterNext?(element: T): void;
  /** Runs before the completion is passed on. */
  onCompleted?(): void;
  /** Runs after the completion has been passed on. */
  afterCompleted?(): void;
  /** Runs before the source is subscribed. */
  onSubscribe?(): void;
  /** Runs after the source has been subscribed. */
  onSubscribed?(): void;
  /** Runs once the source has been released, for whatever reason. */
  onDispose?(): void;
}

/** The side effects that `do` can run on a sequence that may fail. */
export interface Taps<T> extends InfallibleTaps<T> {
  /** Runs before an error is passed on. */
  onError?(error: unknown): void;
  /** Runs after an error has been passed on. */
  afterError?(error: unknown): void;
}

/** The side effects that `do` can run on a Single or Maybe. */
export interface OneShotTaps<T> extends Taps<T> {
  /** Runs before the element is passed on. */
  onSuccess?(element: T): void;
  /** Runs after the element has been passed on. */
  afterSuccess?(element: T): void;
}

export function tap<T>(source: Producer<T>, taps: OneShotTaps<T>): Producer<T> {
  if (typeof taps !== 'object' || !taps) throw misuse('do', 'handlers', 'an object', taps);
  for (const [name, handler] of Object.entries(taps)) {
    if (/^(on|after)[A-Z]/.test(name)) checkOptionalFunction('do', name, handler);
  }
  return trampolined((sink) => new TapSink(sink, taps).subscribeTo(source));
}

class TapSink<T> extends Operator<T> {
  /** `onDispose` comes last, so it waits for the subscribe call and for `afterCompleted` or `afterError`. */
  private holds = 1;

  constructor(
    downstream: Sink<T>,
    private readonly taps: OneShotTaps<T>,
  ) {
    super(downstream);
  }

  subscribeTo(source: Producer<T>): void {
    if (this.begin('onSubscribe')) {
      subscribe(source, this);
      this.call('onSubscribed');
    }
    this.letGo();
  }

  next(element: T): void {
    if (this.downstream === NOWHERE) return;
    const { taps } = this;
    try {
      taps.onNext?.(element);
      taps.onSuccess?.(element);
    } catch (error) {
      this.fail(error);
      return;
    }
    this.downstream.next(element);
    try {
      taps.afterNext?.(element);
      taps.afterSuccess?.(element);
    } catch (error) {
      this.fail(error);
    }
  }

  override error(error: unknown): void {
    if (this.downstream === NOWHERE) {
      super.error(error);
      return;
    }
    if (this.begin('onError', error)) {
      super.error(error);
      this.call('afterError', error);
    }
    this.letGo();
  }

  override complete(): void {
    if (this.downstream === NOWHERE) return;
    if (this.begin('onCompleted')) {
      super.complete();
      this.call('afterCompleted');
    }
    this.letGo();
  }

  override dispose(): void {
    if (this.isDisposed) return;
    super.dispose();
    this.letGo();
  }

  /** Calls the first tap of a pair, and holds `onDispose` back until `letGo`. */
  private begin(name: keyof Taps<T>, ...args: unknown[]): boolean {
    this.holds++;
    return this.call(name, ...args);
  }

  /** Says whether the tap returned. If it throws, the output fails. */
  private call(name: keyof Taps<T>, ...args: unknown[]): boolean {
    try {
      (this.taps[name] as ((...args: unknown[]) => void) | undefined)?.(...args);
      return true;
    } catch (error) {
      this.fail(error);
      return false;
    }
  }

  private letGo(): void {
    if (--this.holds === 0) runReporting(() => this.taps.onDispose?.());
  }
}

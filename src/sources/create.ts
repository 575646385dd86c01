import { checkFunction } from '../kernel/arguments.js';
import { asDisposable, type Teardown } from '../kernel/disposable.js';
import { report } from '../kernel/hooks.js';
import { NOWHERE, Operator } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { trampolined } from '../kernel/subscribe.js';
import { pacing } from './pacing.js';

/** What `create` hands to your function. Its members may be passed around unbound; after the end they do nothing. */
export interface Emitter<in T> {
  /** Sends an element. */
  readonly onNext: (element: T) => void;
  /** Ends the sequence with an error. */
  readonly onError: (error: unknown) => void;
  /** Ends the sequence. */
  readonly onCompleted: () => void;
  /** Sends the only element, and ends the sequence. */
  readonly onSuccess: (element: T) => void;
  /** Ends the sequence with an error. */
  readonly onFailure: (error: unknown) => void;
  /** Whether the subscription is over. A synchronous loop should stop when it is. */
  readonly isDisposed: boolean;
  /** Aborts when the subscription is over. */
  readonly signal: AbortSignal;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a function that needs no teardown returns nothing
export type OptionalTeardown = Teardown | void;

export function create<T>(start: (emitter: Emitter<T>) => OptionalTeardown): Producer<T> {
  checkFunction('create', 'subscribe', start);
  return trampolined((sink) => {
    const outlet = new Outlet(sink);
    try {
      const teardown = asDisposable(start(new OutletEmitter(outlet)));
      if (teardown) outlet.hold(teardown);
    } catch (error) {
      outlet.fail(error);
    }
  });
}

class Outlet<T> extends Operator<T> {
  controller: AbortController | undefined = undefined;

  next(element: T): void {
    try {
      this.downstream.next(element);
    } catch (overflow) {
      // Sinks do not throw, but the engine may run out of stack. A stage that it stopped in mid-ending hears no error.
      this.dispose();
      report(overflow);
    }
  }

  override dispose(): void {
    super.dispose();
    this.controller?.abort();
  }
}

class OutletEmitter<T> implements Emitter<T> {
  constructor(private readonly outlet: Outlet<T>) {}

  readonly onNext = (element: T): void => this.outlet.next(element);
  readonly onCompleted = (): void => this.outlet.complete();
  readonly onError = (error: unknown): void => this.outlet.error(error);
  readonly onFailure = this.onError;
  readonly onSuccess = (element: T): void => this.outlet.completeWith(element);

  get isDisposed(): boolean {
    pacing.poll();
    return this.outlet.downstream === NOWHERE;
  }

  get signal(): AbortSignal {
    const { outlet } = this;
    outlet.controller ??= new AbortController();
    if (outlet.isDisposed) outlet.controller.abort();
    return outlet.controller.signal;
  }
}

import { checkFunction } from '../kernel/arguments.js';
import { asDisposable, type Teardown } from '../kernel/disposable.js';
import { report } from '../kernel/hooks.js';
import { junction } from '../kernel/operator.js';
import type { Outlet } from '../kernel/outlet.js';
import type { AbortSignal } from '../kernel/platform.js';
import type { Producer } from '../kernel/sink.js';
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
  return junction((out) => {
    try {
      const teardown = asDisposable(start(new OutletEmitter(out)));
      if (teardown) out.hold(teardown);
    } catch (error) {
      out.fail(error);
    }
  });
}

class OutletEmitter<T> implements Emitter<T> {
  private controller: AbortController | undefined = undefined;

  constructor(private readonly out: Outlet<T>) {}

  readonly onNext = (element: T): void => {
    try {
      this.out.downstream.next(element);
    } catch (overflow) {
      // Sinks do not throw, but the engine may run out of stack. A stage that it stopped in mid-ending hears no error.
      this.out.dispose();
      report(overflow);
    }
  };
  readonly onCompleted = (): void => this.out.complete();
  readonly onError = (error: unknown): void => this.out.error(error);
  readonly onFailure = this.onError;
  readonly onSuccess = (element: T): void => this.out.completeWith(element);

  get isDisposed(): boolean {
    pacing.poll();
    return this.out.isSilent;
  }

  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      this.out.own({ dispose: () => this.controller?.abort() });
    }
    return this.controller.signal;
  }
}

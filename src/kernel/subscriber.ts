import { Disposable } from './disposable.js';
import { report, reportFrom, runReporting, unwindIfOverflow } from './hooks.js';
import { announce } from './monitors.js';
import { type Producer, type Resource, Sink } from './sink.js';
import { subscribe } from './subscribe.js';
import { noop } from './values.js';

/** What a subscriber does besides taking elements. Each is called as a plain function. */
export interface EndHandlers {
  readonly onError?: ((error: unknown) => void) | undefined;
  readonly onCompleted?: (() => void) | undefined;
  readonly onDisposed?: (() => void) | undefined;
}

const NO_HANDLERS: EndHandlers = {};

/** The last sink of a chain, where events meet user code. Nothing that a handler throws gets past it. */
export class Subscriber<T> extends Sink<T> {
  /** The handle for users. Once disposed, it refers to nothing. */
  readonly subscription: Disposable = new Subscription(this);
  /** Where the chain was built and subscribed, if that is being recorded. Otherwise it takes no room. */
  callSites?: string;
  private hasEnded = false;

  constructor(
    private onNext: (element: T) => void,
    private handlers: EndHandlers = NO_HANDLERS,
  ) {
    super(0);
  }

  /** Subscribes to `source`, unless disposed already. */
  start(source: Producer<T>): Disposable {
    if (this.isDisposed) return this.subscription;
    announce('subscription', this.subscription);
    try {
      subscribe(source, this);
    } catch (overflow) {
      // Producers do not throw, but the engine may run out of stack.
      unwindIfOverflow(overflow);
      if (this.hasEnded) this.abandon(overflow);
      else this.error(overflow);
    }
    return this.subscription;
  }

  next(element: T): void {
    const { onNext } = this;
    try {
      onNext(element);
    } catch (thrown) {
      this.abandon(thrown);
    }
  }

  error(error: unknown): void {
    const { onError } = this.handlers;
    this.end(() => (onError ? onError(error) : report(error)));
  }

  complete(): void {
    this.end(this.handlers.onCompleted ?? noop);
  }

  override dispose(): void {
    if (this.isDisposed) return;
    this.silence();
    try {
      super.dispose();
    } finally {
      // Even if a long chain has run out of stack.
      this.subscription.dispose();
      this.sayDisposed();
    }
  }

  private end(handler: () => void): void {
    if (this.hasEnded) return;
    this.silence();
    runReporting(handler, this.callSites);
    // RxSwift's order: after an ending, `onDisposed` comes before the teardowns, and otherwise after them.
    this.sayDisposed();
    this.dispose();
  }

  private silence(): void {
    this.hasEnded = true;
    this.onNext = noop;
  }

  private sayDisposed(): void {
    const { onDisposed } = this.handlers;
    this.handlers = NO_HANDLERS;
    if (onDisposed) runReporting(onDisposed, this.callSites);
  }

  private abandon(thrown: unknown): void {
    unwindIfOverflow(thrown);
    this.dispose();
    reportFrom(this.callSites, thrown);
  }
}

/** The handle that users hold on a subscriber or a connection. */
export class Subscription extends Disposable {
  constructor(public resource: Resource | undefined) {
    super();
  }

  protected override release(): void {
    const { resource } = this;
    this.resource = undefined;
    resource?.dispose();
  }
}

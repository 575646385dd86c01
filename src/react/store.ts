import type { Disposable } from '../kernel/disposable.js';
import type { Sequence } from '../traits/sequence.js';
import { hasValue, peek } from '../traits/state.js';
import { subscribeHandlers } from '../traits/subscription.js';

/** Set while a render is subscribing. React forbids a render to update other components, so their news must wait. */
let heldNotices: (() => void)[] | undefined;

/**
 * One component's view of one sequence, in the shape that `useSyncExternalStore` takes.
 *
 * A render cannot know whether React will commit it. So a subscription made by a render is a loan: the commit keeps
 * it, and otherwise it is disposed in a microtask.
 */
export class Store<T> {
  private subscription: Disposable | undefined = undefined;
  private isCommitted = false;
  private hasPeeked = false;
  private failure: { readonly error: unknown } | undefined = undefined;
  private notify: (() => void) | undefined = undefined;

  constructor(
    private readonly source: Sequence<T>,
    private latest: T,
    private readonly mayBorrow: boolean,
    private readonly given: { readonly server: T } | undefined,
  ) {}

  readonly read = (): T => {
    if (hasValue(this.source)) return this.source.value;
    if (this.mayBorrow && !this.subscription) this.borrow();
    if (this.failure) throw this.failure.error;
    return this.latest;
  };

  /** For the server, and for hydration, which must render what the server did. */
  readonly readOnce = (): T => {
    if (this.given) return this.given.server;
    if (!this.hasPeeked) this.latest = peek(this.source, this.latest);
    this.hasPeeked = true;
    return this.latest;
  };

  readonly subscribe = (notify: () => void): (() => void) => {
    this.notify = notify;
    this.commit();
    return () => {
      this.notify = undefined;
      this.isCommitted = false;
      this.close();
    };
  };

  /** Keeps the borrowed subscription, or makes one. */
  commit(): void {
    this.isCommitted = true;
    if (!this.subscription) this.open();
  }

  /** Whether a render would now give something other than `shown`. */
  differsFrom(shown: T): boolean {
    return this.failure !== undefined || !Object.is(this.read(), shown);
  }

  private borrow(): void {
    const notices: (() => void)[] = [];
    heldNotices = notices;
    try {
      this.open();
    } finally {
      heldNotices = undefined;
    }
    queueMicrotask(() => {
      if (!this.isCommitted) this.close();
      for (const notify of notices) notify();
    });
  }

  private open(): void {
    this.subscription = subscribeHandlers(this.source, {
      onNext: (element) => {
        this.latest = element;
        this.announce();
      },
      onError: (error) => {
        this.failure = { error };
        this.announce();
      },
    });
  }

  private close(): void {
    this.subscription?.dispose();
    this.subscription = undefined;
  }

  private announce(): void {
    if (heldNotices) heldNotices.push(() => this.notify?.());
    else this.notify?.();
  }
}

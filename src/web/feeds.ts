import { ActionDisposable } from '../kernel/disposable.js';
import { recordCallSite } from '../kernel/hooks.js';
import { Outlet } from '../kernel/outlet.js';
import type { Resource, Sink } from '../kernel/sink.js';
import { NONE, type None } from '../kernel/values.js';
import type { Reference } from '../kernel/weak.js';
import { TRAITS } from '../traits/index.js';

/** What ends a watch: a resource, or a function. */
export type Stop = Resource | (() => void);

/** A value of `Target` that can be read, and that says when it has changed. */
export interface State<Target, T> {
  read(target: Target): T;
  /** Calls `changed` after each change, until the result is disposed. */
  watch(target: Target, changed: () => void): Stop;
  /** `Object.is`, by default. */
  equals?(first: T, second: T): boolean;
  /** Whether `watch` misses some changes, so that a value like the last one may still be news. */
  readonly mayRepeat?: boolean;
}

/** The producer of a built-in member. It reports its own errors, so it needs no stage after it to keep them in. */
export abstract class Feed<T> {
  private readonly builtAt = recordCallSite();

  feed(sink: Sink<T>): void {
    const out = new Outlet(sink);
    try {
      this.start(out);
    } catch (error) {
      this.abandon(out, error);
    }
  }

  protected abstract start(out: Outlet<T>): void;

  protected abandon(out: Outlet<T>, error: unknown): void {
    TRAITS.infallible.containment(this.builtAt)(error);
    out.complete();
  }
}

/** What `listen` sends, from each subscription until its teardown. */
export class Events<T> extends Feed<T> {
  constructor(private readonly listen: (send: (element: T) => void, complete: () => void) => Stop) {
    super();
  }

  protected start(out: Outlet<T>): void {
    const send = (element: T): void => out.next(element);
    const stop = this.listen(send, () => out.complete());
    hold(out, stop);
  }
}

/** The value of a state after each change: and first as it is, unless `isChangesOnly`. */
export class Readings<Target, T> extends Feed<T> {
  constructor(
    private readonly target: Reference<Target>,
    readonly state: State<Target, T>,
    private readonly isChangesOnly = false,
    private readonly mayRepeat = state.mayRepeat,
  ) {
    super();
  }

  changes(mayRepeat?: boolean): Readings<Target, T> {
    return new Readings(this.target, this.state, true, mayRepeat);
  }

  protected start(out: Outlet<T>): void {
    const { state, mayRepeat } = this;
    const target = this.target.deref();
    if (!target) {
      out.complete();
      return;
    }
    let last: T | None = NONE;
    const publish = (): void => {
      try {
        const value = state.read(target);
        if (!mayRepeat && last !== NONE && (state.equals ?? Object.is)(last, value)) return;
        last = value;
        out.next(value);
      } catch (error) {
        this.abandon(out, error);
      }
    };
    // Watching comes first, since the subscriber may answer the current value with a change.
    hold(out, state.watch(target, publish));
    if (!this.isChangesOnly) publish();
    else if (!mayRepeat) last = state.read(target);
  }
}

function hold(out: Outlet<never>, stop: Stop): void {
  out.hold(typeof stop === 'function' ? new ActionDisposable(stop) : stop);
}

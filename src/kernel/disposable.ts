/// <reference lib="esnext.disposable" preserve="true" />
import { misuse } from './arguments.js';
import { runReporting } from './hooks.js';
import type { Resource } from './sink.js';
import { hasMethod } from './values.js';

/** Anything that says how to clean up: a function, a disposable, or another library's subscription. */
export type Teardown = (() => void) | { dispose(): void } | { unsubscribe(): void } | { [Symbol.dispose](): void };

// Where the engine lacks `using`, compilers lower it to the registered symbol.
const DISPOSE: symbol = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/** Work that can be cancelled, or a resource that can be released. Disposing twice does nothing more. */
export abstract class Disposable implements Resource {
  private hasBeenDisposed = false;
  private holders: Set<Resource>[] | undefined = undefined;

  /** Whether it has been disposed. A subscription also is once its sequence has ended. */
  get isDisposed(): boolean {
    return this.hasBeenDisposed;
  }

  /** @internal Keeps Vue from making it reactive. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** Cancels the work or releases the resource. What a teardown throws goes to `Hooks.onUnhandledError`. */
  dispose(): void {
    if (this.hasBeenDisposed) return;
    this.hasBeenDisposed = true;
    const { holders } = this;
    if (holders) for (let index = 0; index < holders.length; index++) holders[index].delete(this);
    this.holders = undefined;
    this.release();
  }

  /** Puts this in `bag`, which disposes it along with the rest of its contents. */
  disposedBy(bag: { insert(disposable: Disposable): unknown }): void {
    if (!hasMethod(bag, 'insert')) throw misuse('disposedBy', 'bag', 'a DisposeBag', bag);
    bag.insert(this);
  }

  /** `dispose`, under the name that RxJS, Svelte and Angular call. */
  unsubscribe(): void {
    this.dispose();
  }

  /** `dispose`, for a `using` declaration. */
  declare [Symbol.dispose]: () => void;

  /** @internal Stays in `holder` until disposed, so that a long-lived holder keeps nothing finished. */
  enter(holder: Set<Resource>): void {
    if (this.hasBeenDisposed || holder.has(this)) return;
    holder.add(this);
    // An array that is pushed to gets room for 17.
    if (this.holders) this.holders.push(holder);
    else this.holders = [holder];
  }

  /** @internal Runs once, on disposal. */
  protected release(): void {}
}

Object.defineProperty(Disposable.prototype, DISPOSE, {
  value: Disposable.prototype.unsubscribe,
  writable: true,
  configurable: true,
});

/** A disposable that runs one piece of user code. */
export class ActionDisposable extends Disposable {
  constructor(private action: (() => void) | undefined) {
    super();
  }

  protected override release(): void {
    const { action } = this;
    this.action = undefined;
    if (action) runReporting(action);
  }
}

/** The disposable that `value` stands for, if it is a teardown. */
export function asDisposable(value: unknown): Disposable | undefined {
  if (value instanceof Disposable) return value;
  if (typeof value === 'function') return new ActionDisposable(value as () => void);
  for (const method of ['dispose', 'unsubscribe', DISPOSE]) {
    if (hasMethod(value, method)) return new ActionDisposable(() => value[method]());
  }
  return undefined;
}

/** The disposable that `teardown` stands for. Anything else is the mistake of whoever called `operator`. */
export function toDisposable(operator: string, teardown: Teardown): Disposable {
  const disposable = asDisposable(teardown);
  if (!disposable) throw misuse(operator, 'a teardown', 'a function or a disposable', teardown);
  return disposable;
}

import { Disposable, type Teardown, toDisposable } from '../kernel/disposable.js';
import type { AbortSignal } from '../kernel/platform.js';

/** Disposables kept in order of insertion. One that is disposed by other means leaves by itself. */
abstract class Container extends Disposable {
  /** @internal */
  protected readonly members = new Set<Disposable>();

  /** @internal */
  protected admit(member: Disposable): void {
    if (this.isDisposed) member.dispose();
    else member.enter(this.members);
  }

  /** @internal Walks a copy, since a teardown may insert into a bag that is only being cleared. */
  protected override release(): void {
    const members = [...this.members];
    for (let index = 0; index < members.length; index++) members[index].dispose();
  }
}

/** A group of disposables that are disposed together, or removed one by one. */
export class CompositeDisposable extends Container {
  /** Makes a group of `teardowns`. */
  constructor(...teardowns: Teardown[]) {
    super();
    for (const teardown of teardowns) this.insert(teardown);
  }

  /** How many members are still live. */
  get count(): number {
    return this.members.size;
  }

  /** Adds `teardown` and returns its key for `remove`. If the group is disposed, so is `teardown`, and there is no key. */
  insert(teardown: Teardown): Disposable | undefined {
    const member = toDisposable('insert', teardown);
    this.admit(member);
    return this.isDisposed ? undefined : member;
  }

  /** Takes the member with this key out of the group, and disposes it. */
  remove(key: Disposable | undefined): void {
    if (key && this.members.has(key)) key.dispose();
  }
}

/**
 * Holds the subscriptions of a view or view model, and ends them all with it. Finished subscriptions leave the bag by
 * themselves, so it can live as long as the program.
 *
 * @example
 * ```ts
 * const bag = new DisposeBag();
 * Observable.interval(1000).subscribe(console.log).disposedBy(bag);
 * bag.dispose();
 * ```
 */
export class DisposeBag extends Container {
  private controller: AbortController | undefined = undefined;

  /** Makes a bag that holds `teardowns`. */
  constructor(...teardowns: Teardown[]) {
    super();
    this.insert(...teardowns);
  }

  /** How many live disposables it holds. */
  get size(): number {
    return this.members.size;
  }

  /** Aborts when the bag is next cleared or disposed. Pass it to `fetch` or `addEventListener`. */
  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.isDisposed) this.controller.abort();
    return this.controller.signal;
  }

  /** Adds `teardowns`. If the bag is disposed, they are disposed at once. */
  insert(...teardowns: Teardown[]): void {
    for (let index = 0; index < teardowns.length; index++) this.admit(toDisposable('insert', teardowns[index]));
  }

  /** Disposes the contents, oldest first. Unlike `dispose`, it leaves the bag usable. */
  clear(): void {
    this.release();
  }

  /** @internal */
  protected override release(): void {
    const { controller } = this;
    if (!this.isDisposed) this.controller = undefined;
    super.release();
    controller?.abort();
  }
}

/** Makes disposables out of other things. */
export const Disposables: {
  /** One disposable that runs or disposes each of `teardowns`, in order. */
  create(...teardowns: Teardown[]): Disposable;
} = {
  create: (...teardowns) =>
    new CompositeDisposable(...teardowns.map((each) => toDisposable('Disposables.create', each))),
};

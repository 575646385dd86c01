import { DisposeBag } from '../../disposables/containers.js';
import { whenAborted } from '../../kernel/abort.js';
import type { Disposable } from '../../kernel/disposable.js';
import { report, runReporting } from '../../kernel/hooks.js';
import { type AnyObserver, Observer } from '../../observers/observer.js';
import type { ControlEvent } from '../control-event.js';
import { deletions, modelsOf, selections } from './interaction/events.js';
import { checkTarget, lineOfTarget } from './model/target.js';
import type { ScrollTarget } from './model/types.js';
import type { ListHost } from './rendering/host.js';
import type { Layout } from './rendering/stage.js';

/**
 * An observer that renders each array as rows. The rows keep working after the sequence ends, until the subscription
 * is disposed; then their bags are emptied, and the elements stay on the page.
 */
export class ListObserver<in T, out Model = T> extends Observer<readonly T[]> {
  /** @internal */
  private readonly host: ListHost;
  /** @internal */
  private readonly layout: Layout;
  /** @internal */
  private subscriptions = 0;
  /** @internal Whether the `onDisposed` that comes next only follows an ending. */
  private isEnding = false;
  /** @internal Where to scroll once there are rows. */
  private target: ScrollTarget | undefined = undefined;

  /** @internal */
  constructor(host: ListHost, layout: Layout) {
    super();
    this.host = host;
    this.layout = layout;
  }

  /** The container's `modelSelected`, with the items' type. */
  get modelSelected(): ControlEvent<Model> {
    return modelsOf(this.host.part(selections));
  }

  /** The container's `modelDeleted`, with the items' type. */
  get modelDeleted(): ControlEvent<Model> {
    return modelsOf(this.host.part(deletions));
  }

  /**
   * Scrolls, at once, to the item that has that `index` or `key`, and throws if there is none. While the list has no
   * rows, the call waits for the first array that has some.
   *
   * @example
   * ```ts
   * declare const rows: ListObserver<{ id: string }>;
   * rows.scrollTo({ index: 5000 });
   * rows.scrollTo({ key: 'draft-7', align: 'center' });
   * ```
   */
  scrollTo(target: ScrollTarget): void {
    checkTarget(target);
    const { list } = this.host;
    const hasRows = list?.layout === this.layout && list.newest.length > 0;
    this.target = hasRows ? undefined : target;
    if (hasRows) list.scrollTo(lineOfTarget(list.newest, target), target.align ?? 'start');
  }

  /** Renders `elements`, at once. Anything but an array is reported, and leaves the rows as they are. */
  onNext(elements: readonly T[]): void {
    const { host, layout } = this;
    runReporting(() => {
      host.show(layout, layout.read(elements));
      if (this.target) this.scrollTo(this.target);
    });
  }

  /** Sends `error` to `Hooks.onUnhandledError`. The rows stay. */
  onError(error: unknown): void {
    this.isEnding = true;
    report(error);
  }

  /** The rows stay. */
  onCompleted(): void {
    this.isEnding = true;
  }

  /** @internal */
  override asObserver(): AnyObserver<readonly T[]> {
    return this.sharingLifetime(super.asObserver());
  }

  /** @internal */
  override mapObserver<U>(transform: (element: U) => readonly T[]): AnyObserver<U> {
    return this.sharingLifetime(super.mapObserver(transform));
  }

  /** @internal */
  onDisposed(): void {
    if (!this.isEnding && this.subscriptions <= 1) this.release();
    this.isEnding = false;
  }

  /** @internal The disposable for the subscriber, which stays live when the sequence ends. */
  outlast(subscription: Disposable, signal?: AbortSignal): Disposable {
    this.subscriptions++;
    const binding = new DisposeBag(subscription, () => {
      if (--this.subscriptions === 0) this.release();
    });
    binding.insert(whenAborted(signal, () => binding.dispose()));
    return binding;
  }

  /** @internal Disposing a subscription of `wrapper` must empty the rows' bags too. */
  private sharingLifetime<U>(wrapper: AnyObserver<U>): AnyObserver<U> {
    return Object.assign(wrapper, { onDisposed: this.onDisposed.bind(this), outlast: this.outlast.bind(this) });
  }

  /** @internal */
  private release(): void {
    if (this.host.list?.layout === this.layout) this.host.list.release();
  }
}

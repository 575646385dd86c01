import { html } from 'lit';
import { AsyncDirective, type DirectiveResult, directive, type Part, PartType } from 'lit/async-directive.js';
import { isDirectiveResult } from 'lit/directive-helpers.js';
import type { Disposable } from '../kernel/disposable.js';
import { NONE } from '../kernel/values.js';
import { toSource } from '../traits/index.js';
import type { Sequence } from '../traits/sequence.js';
import { peek } from '../traits/state.js';
import { subscribeHandlers } from '../traits/subscription.js';

/**
 * A Lit directive that shows the latest element of `source`, or `initial` until there is one, as a child, an attribute
 * or a property. An element that is ready shows in the first render. It keeps one subscription for as long as renders
 * give it the same source, and none while it is disconnected. An error goes to `Hooks.onUnhandledError`.
 *
 * @example
 * ```ts
 * import { html } from 'lit';
 * const count = new BehaviorRelay(0);
 * const view = html`<button @click=${() => count.update((n) => n + 1)}>${latest(count)}</button>`;
 * ```
 */
export function latest(source: Sequence<unknown>, initial?: unknown): DirectiveResult {
  // A promise or another library's Observable is wrapped anew each time, so it is known by what was given.
  return directive(Latest)(toSource('latest', 'source', source), initial, source);
}

class Latest extends AsyncDirective {
  private given: unknown = undefined;
  private source: Sequence<unknown> | undefined = undefined;
  private subscription: Disposable | undefined = undefined;
  private element: unknown = NONE;
  private isUpdating = false;
  private isChild = false;

  /** A server calls only this, and never disconnects. */
  render(source: Sequence<unknown>, initial: unknown, _given: unknown): unknown {
    return peek(source, initial);
  }

  override update(part: Part, [source, initial, given]: Parameters<Latest['render']>): unknown {
    this.isChild = part.type === PartType.CHILD;
    if (given !== this.given) {
      this.disconnected();
      this.given = given;
      this.source = source;
      this.element = this.isConnected ? NONE : peek(source, NONE);
      this.isUpdating = true;
      if (this.isConnected) this.reconnected();
      this.isUpdating = false;
    }
    return this.toValue(this.element === NONE ? initial : this.element);
  }

  protected override reconnected(): void {
    const { source } = this;
    if (!source) return;
    const subscription = subscribeHandlers(source, {
      onNext: (element) => this.source === source && this.show(element),
    });
    // Showing the first element may have disconnected the part, or rendered it again.
    if (this.isConnected && this.source === source && !this.subscription) this.subscription = subscription;
    else subscription.dispose();
  }

  protected override disconnected(): void {
    this.subscription?.dispose();
    this.subscription = undefined;
  }

  private show(element: unknown): void {
    this.element = element;
    // During an update, Lit takes the value that is returned.
    if (!this.isUpdating) this.setValue(this.toValue(element));
  }

  /** Lit forgets to disconnect a directive once another that lay directly inside it has gone. A template parts them. */
  private toValue(element: unknown): unknown {
    return this.isChild && isDirectiveResult(element) ? html`${element}` : element;
  }
}

import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { DisposeBag } from '../disposables/containers.js';
import { checkFunction, misuse } from '../kernel/arguments.js';
import { asDisposable } from '../kernel/disposable.js';
import { report } from '../kernel/hooks.js';
import { hasMethod } from '../kernel/values.js';

/**
 * Adds a reactive controller to `host` that calls `bind` with a new bag on each connection, and disposes the bag on each
 * disconnection. A disposable that `bind` returns goes in the bag. What it throws goes to `Hooks.onUnhandledError`.
 *
 * @example
 * ```ts
 * import { LitElement } from 'lit';
 * class Clock extends LitElement {
 *   readonly seconds = new BehaviorRelay(0);
 *   constructor() {
 *     super();
 *     whileConnected(this, (bag) => Observable.interval(1000).bindTo(this.seconds).disposedBy(bag));
 *   }
 * }
 * ```
 */
export function whileConnected(host: ReactiveControllerHost, bind: (bag: DisposeBag) => unknown): ReactiveController {
  if (!hasMethod(host, 'addController')) throw misuse('whileConnected', 'host', 'a ReactiveControllerHost', host);
  checkFunction('whileConnected', 'bind', bind);
  let current: DisposeBag | undefined;
  const controller: ReactiveController = {
    hostConnected(): void {
      // Lit calls this twice for a controller that is added while the host is telling the others.
      if (current) return;
      const bag = new DisposeBag();
      current = bag;
      try {
        const returned = asDisposable(bind(bag));
        if (returned && returned !== bag) bag.insert(returned);
      } catch (error) {
        bag.dispose();
        report(error);
      }
    },
    hostDisconnected(): void {
      const bag = current;
      current = undefined;
      bag?.dispose();
    },
  };
  host.addController(controller);
  return controller;
}

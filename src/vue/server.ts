import {
  computed,
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  inject,
  onBeforeUnmount,
  onMounted,
  type Ref,
  shallowRef,
  ssrContextKey,
} from 'vue';
import type { Sequence } from '../traits/sequence.js';
import { hasValue, peek } from '../traits/state.js';

/** Whether a server is rendering the component, or the application of the store, that is being set up. */
export function isOnServer(): boolean {
  return hasInjectionContext() && inject(ssrContextKey, null) !== null;
}

/** A server never ends a scope, so nothing stays subscribed. Each read looks afresh, and sees what was prefetched. */
export function serverValue(currentSource: () => Sequence<unknown>, initial: unknown): Readonly<Ref<unknown>> {
  const reads = shallowRef(0);
  let recent: { source: Sequence<unknown>; element: unknown } | undefined;
  return computed(() => {
    // A change to its own dependency, so that Vue caches neither this nor what is computed from it.
    reads.value++;
    const source = currentSource();
    // Inside `setup` or a hook, the next line may change the source.
    if (hasValue(source) || getCurrentScope()) return peek(source, initial);
    // Looking runs the chain. Once is enough for a render, however often that reads.
    if (recent?.source !== source) {
      recent = { source, element: peek(source, initial) };
      queueMicrotask(() => {
        recent = undefined;
      });
    }
    return recent.element;
  });
}

export function isHydrating(): boolean {
  const component = getCurrentInstance();
  return Boolean(component && !component.isMounted && component.vnode.el);
}

/** Runs `action` in the present scope, which may be a store's and outlive the component that is hydrating. */
export function afterHydration(action: () => void): void {
  const scope = getCurrentScope();
  let hasRun = false;
  const run = (): void => {
    if (!hasRun && scope?.active) scope.run(action);
    hasRun = true;
  };
  onMounted(run);
  // Under Suspense it may go without ever having mounted. Its own scope will have stopped by then.
  onBeforeUnmount(() => queueMicrotask(run));
}

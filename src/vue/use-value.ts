import {
  computed,
  getCurrentInstance,
  inject,
  type MaybeRefOrGetter,
  onMounted,
  type Ref,
  shallowRef,
  ssrContextKey,
  toRaw,
  toValue,
  watch,
} from 'vue';
import { toSource } from '../traits/index.js';
import type { Source } from '../traits/source.js';
import { peek, type SourceWithValue } from '../traits/state.js';
import { subscribeHandlers } from '../traits/subscription.js';

/**
 * A read-only ref of the latest element of `source`, or of `initial` until there is one. The subscription ends with the
 * component or effect scope. Given a ref or a getter, it follows whichever sequence that holds.
 *
 * @example
 * ```ts ignore
 * const title = useValue(model.title, '');
 * ```
 */
export function useValue<T>(source: MaybeRefOrGetter<SourceWithValue<T>>): Readonly<Ref<T>>;
export function useValue<T>(source: MaybeRefOrGetter<Source<T>>): Readonly<Ref<T | undefined>>;
export function useValue<T>(source: MaybeRefOrGetter<Source<T>>, initial: NoInfer<T>): Readonly<Ref<T>>;
export function useValue<T, Initial>(source: MaybeRefOrGetter<Source<T>>, initial: Initial): Readonly<Ref<T | Initial>>;
export function useValue(source: MaybeRefOrGetter<Source<unknown>>, initial?: unknown): Readonly<Ref<unknown>> {
  // `ref` and `reactive` wrap what they hold in a proxy, through which the sequence's insides would be tracked.
  const currentSource = (): Source<unknown> => toSource('useValue', 'source', toRaw(toValue(source)));
  const first = currentSource();
  const latest = shallowRef();
  const show = (element: unknown): void => {
    latest.value = element;
  };
  show(initial);
  const follow = (): void =>
    void watch(
      currentSource,
      (followed, previous, onCleanup) => {
        if (previous) show(initial);
        const subscription = subscribeHandlers(followed, { onNext: show });
        onCleanup(() => subscription.dispose());
      },
      { immediate: true, flush: 'sync' },
    );

  // A server never ends a component's scope, and hydration must render what the server did. Neither has mounted.
  const component = getCurrentInstance();
  if (component && !component.isMounted && (component.vnode.el || inject(ssrContextKey, null))) {
    show(peek(first, initial));
    onMounted(follow);
  } else follow();
  return computed(() => latest.value);
}

import { computed, type MaybeRefOrGetter, type Ref, shallowRef, toRaw, toValue, watch } from 'vue';
import { toSource } from '../traits/index.js';
import type { Sequence } from '../traits/sequence.js';
import { hasValue, peek, type SourceWithValue } from '../traits/state.js';
import { subscribeHandlers } from '../traits/subscription.js';
import { afterHydration, isHydrating, isOnServer, serverValue } from './server.js';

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
export function useValue<T>(source: MaybeRefOrGetter<Sequence<T>>): Readonly<Ref<T | undefined>>;
export function useValue<T>(source: MaybeRefOrGetter<Sequence<T>>, initial: NoInfer<T>): Readonly<Ref<T>>;
export function useValue<T, Initial>(
  source: MaybeRefOrGetter<Sequence<T>>,
  initial: Initial,
): Readonly<Ref<T | Initial>>;
export function useValue(source: MaybeRefOrGetter<Sequence<unknown>>, initial?: unknown): Readonly<Ref<unknown>> {
  const currentSource = (): Sequence<unknown> => toSource('useValue', 'source', toRaw(toValue(source)));
  const first = currentSource();
  if (isOnServer()) return serverValue(currentSource, initial);

  const latest = shallowRef();
  const isFollowing = shallowRef(false);
  const show = (element: unknown): void => {
    latest.value = element;
  };
  const follow = (): void => {
    watch(
      currentSource,
      (followed, _, onCleanup) => {
        show(initial);
        const subscription = subscribeHandlers(followed, { onNext: show });
        onCleanup(() => subscription.dispose());
      },
      { immediate: true, flush: 'sync' },
    );
    isFollowing.value = true;
  };

  // Hydration must render what the server did, and there no work was started.
  if (isHydrating() && !hasValue(first)) afterHydration(follow);
  else follow();
  return computed(() => (isFollowing.value ? latest.value : peek(currentSource(), initial)));
}

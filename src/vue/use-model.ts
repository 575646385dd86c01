import { computed, type MaybeRefOrGetter, type Ref, toRaw, toValue } from 'vue';
import { misuse } from '../kernel/arguments.js';
import { BehaviorRelay } from '../subjects/relays.js';
import { useValue } from './use-value.js';

/**
 * A ref for `v-model`: it reads the relay's value, and the relay accepts what is written to it. The subscription ends
 * with the component or effect scope.
 *
 * @example
 * ```ts ignore
 * const draft = useModel(model.draft); // <input v-model="draft">
 * ```
 */
export function useModel<T>(relay: MaybeRefOrGetter<BehaviorRelay<T>>): Ref<T> {
  const currentRelay = (): BehaviorRelay<T> => {
    const current = toRaw(toValue(relay));
    if (!(current instanceof BehaviorRelay)) throw misuse('useModel', 'relay', 'a BehaviorRelay', current);
    return current;
  };
  const latest = useValue(currentRelay);
  return computed({ get: () => latest.value, set: (value) => currentRelay().accept(value) });
}

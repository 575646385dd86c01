import { useEffect, useLayoutEffect, useMemo, useReducer, useRef, useSyncExternalStore } from 'react';
import { checkOptions } from '../kernel/arguments.js';
import { toSource } from '../traits/index.js';
import { isOneShot } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import { isState, type SourceWithValue } from '../traits/state.js';
import { Store } from './store.js';

/**
 * The latest element of `source`, or `initial` until there is one. The component renders again for each new element,
 * and throws the sequence's error to the nearest error boundary.
 *
 * The first render already has the current element of a relay, a subject, a Driver or any other Infallible. A sequence
 * that may fail is subscribed when the component mounts, and never on a server.
 *
 * The option `server` is the value to render on a server and while hydrating, whatever `source` holds by then.
 *
 * @example
 * ```ts
 * declare const count: BehaviorRelay<number>;
 * const Counter = () => `Clicked ${useValue(count)} times`;
 * ```
 */
export function useValue<T>(source: SourceWithValue<T>): T;
export function useValue<T>(source: Sequence<T>): T | undefined;
export function useValue<T>(source: Sequence<T>, initial: NoInfer<T>): T;
export function useValue<T, Initial>(source: Sequence<T>, initial: Initial): T | Initial;
export function useValue<T>(source: SourceWithValue<T>, initial: unknown, options: { server: NoInfer<T> }): T;
export function useValue<T, Server>(
  source: SourceWithValue<T>,
  initial: unknown,
  options: { server: Server },
): T | Server;
export function useValue<T>(source: Sequence<T>, initial: NoInfer<T>, options: { server: NoInfer<T> }): T;
export function useValue<T, Initial, Server>(
  source: Sequence<T>,
  initial: Initial,
  options: { server: Server },
): T | Initial | Server;
export function useValue(source: Sequence<unknown>, initial?: unknown, options: { server?: unknown } = {}): unknown {
  const hasMounted = useRef(false);
  // biome-ignore lint/correctness/useExhaustiveDependencies: as in useState, a later `initial` or `server` changes nothing
  const store = useMemo(() => {
    const checked = toSource('useValue', 'source', source);
    // A chain written inline is new at every render. If each began with `initial`, the renders would never end.
    const mayBeInline = hasMounted.current && !isOneShot(checked.trait.kind);
    const given = 'server' in checkOptions('useValue', options) ? { server: options.server } : undefined;
    return new Store(checked, initial, isState(checked) || mayBeInline, given);
  }, [source]);
  const value = useSyncExternalStore(store.subscribe, store.read, store.readOnce);

  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  // React subscribes only after the paint, which would show `initial` for a frame. React 18 warns of it on a server.
  const useBeforePaint = typeof window === 'undefined' ? useEffect : useLayoutEffect;
  useBeforePaint(() => {
    hasMounted.current = true;
    store.commit();
    if (store.differsFrom(value)) renderAgain();
  }, [store]);
  return value;
}

import { Broadcast } from '../kernel/broadcast.js';
import { noop } from '../kernel/values.js';
import { type InfallibleKind, isInfallible, isOneShot } from './kinds.js';
import type { Sequence } from './sequence.js';
import { subscribeHandlers } from './subscription.js';

// How the adapters for frameworks read a sequence as a piece of state.

/** A sequence whose current element can be read at any time, such as a BehaviorRelay or a BehaviorSubject. */
export type SourceWithValue<T> = Sequence<T, 'observable' | InfallibleKind> & { readonly value: T };

export function hasValue<T>(source: Sequence<T>): source is SourceWithValue<T> {
  // A Single's `value` is a method that subscribes.
  return 'value' in source && !isOneShot(source.trait.kind);
}

/** Whether a render may subscribe to `source`. What can fail is likely to be work, such as a request, and may not. */
export function isState(source: Sequence<unknown>): boolean {
  return isInfallible(source.trait.kind) || source.producer instanceof Broadcast;
}

/** The element that `source` has ready, or else `fallback`. It leaves no subscription behind, so it suits a server. */
export function peek<T, U>(source: Sequence<T>, fallback: U): T | U {
  if (hasValue(source)) return source.value;
  let latest: T | U = fallback;
  const onNext = (element: T): void => {
    latest = element;
  };
  if (isState(source)) subscribeHandlers(source, { onNext, onError: noop }).dispose();
  return latest;
}

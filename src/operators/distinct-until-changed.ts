import { checkFunction, checkOptionalFunction, misuse } from '../kernel/arguments.js';
import { DISTINCT, Fused } from '../kernel/fusion.js';
import type { Producer } from '../kernel/sink.js';
import { identity, NONE, type None, noop } from '../kernel/values.js';
import { filterAfresh } from './filter.js';

export type Comparer<T> = (previous: T, current: T) => boolean;

export function distinctUntilChanged<T>(source: Producer<T>, comparer?: Comparer<T>): Producer<T> {
  if (comparer === undefined) return new Fused(source, DISTINCT, noop, NONE);
  checkFunction('distinctUntilChanged', 'comparer', comparer);
  return distinctUntilChangedBy(source, identity, comparer);
}

export function distinctUntilChangedBy<T, Key>(
  source: Producer<T>,
  keyOf: (element: T) => Key,
  comparer?: Comparer<Key>,
): Producer<T> {
  checkFunction('distinctUntilChangedBy', 'key', keyOf);
  checkOptionalFunction('distinctUntilChangedBy', 'comparer', comparer);
  return filterAfresh(source, () => {
    let previous: Key | None = NONE;
    return (element) => {
      const key = keyOf(element);
      if (previous !== NONE && (comparer ? comparer(previous, key) : previous === key)) return false;
      previous = key;
      return true;
    };
  });
}

export function distinctUntilChangedAt<T>(source: Producer<T>, path: string): Producer<T> {
  if (typeof path !== 'string' || path === '') throw misuse('distinctUntilChangedAt', 'path', 'a key path', path);
  const keys = path.split('.');
  return distinctUntilChangedBy(source, (element) =>
    keys.reduce((value: unknown, key) => (value as Record<string, unknown> | undefined)?.[key], element),
  );
}

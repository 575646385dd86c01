/** Marks a slot that holds no element. `undefined` cannot, since it is an element like any other. */
export const NONE: unique symbol = Symbol('none');
export type None = typeof NONE;

/** Hermes has no such symbol, and Babel then compiles `for await` and async generators to use this name. */
export const ASYNC_ITERATOR: typeof Symbol.asyncIterator = Symbol.asyncIterator ?? '@@asyncIterator';

export function noop(): void {}

export function identity<T>(value: T): T {
  return value;
}

/** Whether `value` has a method under `key`. */
export function hasMethod<Key extends PropertyKey>(
  value: unknown,
  key: Key,
): value is Record<Key, (...args: unknown[]) => unknown> {
  return typeof (value as Record<Key, unknown> | null | undefined)?.[key] === 'function';
}

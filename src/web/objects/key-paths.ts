import { Observable, TRAITS } from '../../traits/index.js';
import { assignments, cannotIntercept } from './interception.js';

/** The type at the end of `Path` in `T`, or `undefined` too if something along the way may be missing. */
export type ValueAt<T, Path extends string> = T extends null | undefined
  ? undefined
  : Path extends `${infer Key}.${infer Rest}`
    ? ValueAt<T[Key & keyof T], Rest>
    : T[Path & keyof T];

/** The value at `keys` in `root`, now and after each assignment to anything along the way. */
export function observePath(root: object, keys: readonly string[]): Observable<unknown> {
  return Observable.deferred(() =>
    Object.isFrozen(root) ? Observable.error(cannotIntercept('observe', root, keys[0])) : follow(root, keys),
  );
}

function follow(holder: unknown, [key, ...rest]: readonly string[]): Observable<unknown> {
  const values = isFixed(holder, key)
    ? Observable.just((holder as Record<string, unknown> | undefined)?.[key])
    : TRAITS.observable.wrap(assignments(holder as object, key));
  return rest.length === 0 ? values : values.flatMapLatest((value) => follow(value, rest));
}

/** Whether there is no assignment to watch for: frozen state and primitives change by being replaced. */
function isFixed(holder: unknown, key: string): boolean {
  if (Object.isFrozen(holder) || (Array.isArray(holder) && key === 'length')) return true;
  const own = Object.getOwnPropertyDescriptor(holder, key);
  return own !== undefined && !own.configurable && !own.writable && !own.set;
}

import { misuse } from '../../kernel/arguments.js';
import { hasMethod } from '../../kernel/values.js';
import { type Infallible, type Observable, TRAITS } from '../../traits/index.js';
import type { CheckedPath } from '../../traits/key-path.js';
import { deallocation } from '../objects/deallocation.js';
import { calls } from '../objects/interception.js';
import { observePath } from '../objects/key-paths.js';
import { Members } from './members.js';

/** The type at the end of `Path` in `T`, or `undefined` too if something along the way may be missing. */
export type ValueAt<T, Path extends string> = T extends null | undefined
  ? undefined
  : Path extends `${infer Key}.${infer Rest}`
    ? ValueAt<T[Key & keyof T], Rest>
    : T[Path & keyof T];

type MethodName<T> = {
  [Key in keyof T]-?: NonNullable<T[Key]> extends (...args: never) => unknown ? Key : never;
}[keyof T];

type ArgumentsOf<Method> = Method extends (...args: infer Args) => unknown ? Args : never;

/**
 * The members of `rx(anything)`.
 *
 * @droppable listed
 */
export class ObjectMembers<Base> extends Members<Base & object> {
  /**
   * The value at a key path, now and after each assignment to it or to an object along the way. The objects are put
   * back as they were when their last observer leaves. Fails if the object is frozen or sealed.
   *
   * @example
   * ```ts
   * const order = { address: { city: 'Oslo' } };
   * const watching = rx(order).observe('address.city').subscribe((city) => console.log(city));
   * order.address = { city: 'Lima' };
   * watching.dispose();
   * // → Oslo
   * // → Lima
   * ```
   */
  observe<Path extends string>(path: CheckedPath<Base, Path>): Observable<ValueAt<Base, Path>> {
    const keys = typeof path === 'string' ? path.split('.') : [''];
    if (keys.includes('')) throw misuse('observe', 'path', "a key path such as 'a.b'", path);
    return TRAITS.observable.wrap(observePath(this.base, keys)) as Observable<ValueAt<Base, Path>>;
  }

  /** The arguments of each call of a method, just before it runs. */
  sentMessage<Name extends MethodName<Base>>(name: Name): Observable<ArgumentsOf<Base[Name]>> {
    return callsOf('sentMessage', this.base, name);
  }

  /** The arguments of each call of a method, once it has returned. */
  methodInvoked<Name extends MethodName<Base>>(name: Name): Observable<ArgumentsOf<Base[Name]>> {
    return callsOf('methodInvoked', this.base, name);
  }

  /** Fires and completes after the object has been garbage-collected, which may be much later than its last use. */
  get deallocated(): Infallible<void> {
    return TRAITS.infallible.wrap(deallocation(this.base));
  }
}

function callsOf<Args>(member: 'sentMessage' | 'methodInvoked', base: object, name: PropertyKey): Observable<Args> {
  if (!hasMethod(base, name)) throw misuse(member, 'name', 'the name of a method', name);
  return TRAITS.observable.wrap(calls(member, base, name)) as Observable<Args>;
}

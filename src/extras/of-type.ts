import { checkFunction } from '../kernel/arguments.js';
import { filter } from '../operators/filter.js';
import { type Changing, changing } from './pipeable.js';

/** What `ofType(type)` lets through. */
type InstanceOf<Type> = Type extends
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | BigIntConstructor
  | SymbolConstructor
  ? ReturnType<Type>
  : Type extends abstract new (
        ...args: never[]
      ) => infer Instance
    ? Instance
    : never;

/**
 * Keeps the elements that are instances of `type`. `String`, `Number` and the like match their primitives.
 *
 * @example
 * ```ts
 * const mixed = Observable.interval(100).take(4).map((n) => (n % 2 ? `#${n}` : n));
 * mixed.pipe(ofType(Number)); // → 0, 2
 * ```
 */
export function ofType<
  Type extends (abstract new (...args: never[]) => unknown) | BigIntConstructor | SymbolConstructor,
>(type: Type): Changing<'filtered', unknown, InstanceOf<Type>> {
  checkFunction('ofType', 'type', type);
  const matches = (element: unknown): boolean =>
    element !== undefined && element !== null && Object(element) instanceof type;
  return changing('filtered', (source) => filter<unknown, InstanceOf<Type>>(source, matches));
}

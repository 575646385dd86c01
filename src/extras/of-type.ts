import { checkFunction } from '../kernel/arguments.js';
import { filter } from '../operators/filter.js';
import type { Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Operator } from './shapes.js';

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
>(type: Type): Operator<unknown, InstanceOf<Type>, 'filtered'> {
  checkFunction('ofType', 'type', type);
  const matches = (element: unknown): element is InstanceOf<Type> =>
    element !== undefined && element !== null && Object(element) instanceof type;
  return <K extends Kind>({ trait, producer }: Sequence<unknown, K>) =>
    trait.after('filtered').wrap<InstanceOf<Type>>(filter<unknown, InstanceOf<Type>>(producer, matches));
}

import { misuse } from '../kernel/arguments.js';
import { Binder } from '../observers/binder.js';
import { type Declared, declaredMember, type Over } from './members/families.js';
import { type IfWritable, isWritable } from './objects/properties.js';

/**
 * The key under which a class adds members of its own to `rx()`. Each is a function that makes the member, and wins
 * over a built-in or synthesized member of the same name.
 *
 * @example
 * ```ts
 * class Stepper extends HTMLElement {
 *   readonly [rxMembers] = { stepped: () => rx(this).on<CustomEvent<number>>('step').map((event) => event.detail) };
 * }
 * declare const stepper: Stepper;
 * rx(stepper).stepped.subscribe((step) => console.log(step.toFixed()));
 * ```
 */
export const rxMembers: unique symbol = /* @__PURE__ */ Symbol('rxMembers');

type Added<Base> = Base extends { readonly [rxMembers]: infer Makers }
  ? { readonly [Name in keyof Makers]: Makers[Name] extends (base: never) => infer Member ? Member : never }
  : unknown;

type Synthesized<Base, Taken> = {
  readonly [Key in keyof Base as Key extends Taken ? never : IfWritable<Base, Key>]-?: Binder<Base[Key]>;
};

type WithBinders<Base, Members> = Members & Synthesized<Base, keyof Members>;

/** What `rx(base)` gives: the members that its class adds, those declared for its kind, and Binders for the rest. */
export type Reactive<Base> = Base extends unknown ? WithBinders<Base, Over<Added<Base>, Declared<Base>>> : never;

/**
 * The reactive side of any object: its events and values as sequences, and a Binder for each writable property.
 *
 * @example
 * ```ts
 * declare const field: HTMLInputElement;
 * declare const button: HTMLButtonElement;
 * rx(field).text.map((text) => text !== '').bindTo(rx(button).isEnabled);
 * ```
 */
export function rx<Base extends object>(base: Base): Reactive<Base> {
  if (Object(base) !== base) throw misuse('rx', 'base', 'an object', base);
  const get = (_: object, key: string | symbol): unknown =>
    addedMember(base, key) ?? declaredMember(base, key) ?? synthesizedBinder(base, key);
  // Frozen, so that `rx(label).text = …`, a slip for a binding, throws.
  return new Proxy(Object.freeze({}), { get }) as Reactive<Base>;
}

function addedMember(base: object, key: string | symbol): unknown {
  const makers = Reflect.get(base, rxMembers);
  return makers && !(key in Object.prototype) ? makers[key]?.(base) : undefined;
}

function synthesizedBinder(base: object, key: string | symbol): Binder<unknown> | undefined {
  if (!isWritable(base, key)) return undefined;
  return new Binder(base, (target, value) => {
    (target as Record<PropertyKey, unknown>)[key] = value;
  });
}

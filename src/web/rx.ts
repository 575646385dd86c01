import { misuse } from '../kernel/arguments.js';
import { Binder } from '../observers/binder.js';
import { type Declared, declaredMember, type Over } from './members/families.js';
import { assignerOf } from './objects/assignment.js';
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
  return new Proxy(NOTHING, new Lookup(base)) as Reactive<Base>;
}

/** Frozen, so that `rx(label).text = …`, a slip for a binding, throws. */
const NOTHING: object = /* @__PURE__ */ Object.freeze({});

class Lookup implements ProxyHandler<object> {
  constructor(private readonly base: object) {}

  get(_: object, key: string | symbol): unknown {
    const { base } = this;
    return addedMember(base, key) ?? declaredMember(base, key) ?? synthesizedBinder(base, key);
  }
}

type Makers = Record<PropertyKey, ((base: object) => unknown) | undefined>;

const methodNames = /* @__PURE__ */ new Map<string | symbol, string>();

/** The nearest class wins, whichever way it adds the member. */
function addedMember(base: object, key: string | symbol): unknown {
  if (!methodNames.has(key)) methodNames.set(key, `rx.${String(key)}`);
  const name = methodNames.get(key) as string;
  if (!(name in base || rxMembers in base) || key in Object.prototype) return undefined;
  for (let owner: object | null = base; owner; owner = Object.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, name)) return (base as Makers)[name]?.(base);
    const makers: Makers | undefined = Object.hasOwn(owner, rxMembers)
      ? Reflect.get(owner, rxMembers, base)
      : undefined;
    if (makers?.[key]) return makers[key](base);
  }
  return undefined;
}

function synthesizedBinder(base: object, key: string | symbol): Binder<unknown> | undefined {
  return isWritable(base, key) ? new Binder(base, assignerOf(base, key)) : undefined;
}

import type { Binder } from '../observers/binder.js';
import type * as Dom from './dom/types.js';
import type { rxMembers } from './members/added.js';
import type { Declared, Over } from './members/families.js';
import type { KnownKeys } from './objects/properties.js';

// The type of `rx(base)`. An element has over 300 keys, so what is done for each is kept to the least:
// test/web/types.test.ts holds the compiler's work to a budget.

/** What `rx(base)` gives: the members that its class adds, those declared for its kind, and Binders for the rest. */
export type Reactive<Base> = Base extends unknown ? ReactiveMembers<Base> : never;

/** `Reactive` of one type, and not of a union. It is the name under which a declaration file writes `rx(base)`. */
export type ReactiveMembers<Base> = Named<Base> &
  Binders<Base, Exclude<WritableKeys<Base>, keyof Named<Base>>> &
  (string extends keyof Base ? Binders<Base, Writable<Base, keyof Base & string>> : unknown);

type Named<Base> = Over<AddedByMethods<Base>, Over<AddedByMakers<Base>, Declared<Base>>>;

type AddedByMakers<Base> = Base extends { readonly [rxMembers]: infer Makers }
  ? { readonly [Name in keyof Makers]: Made<Makers[Name]> }
  : unknown;

type AddedByMethods<Base, Keys extends keyof Base = KnownKeys<Base> & `rx.${string}`> = [Keys] extends [never]
  ? unknown
  : { readonly [Key in Keys as Key extends `rx.${infer Name}` ? Name : never]: Made<Base[Key]> };

type Made<Maker> = Maker extends (base: never) => infer Member ? Member : never;

type Binders<Base, Keys extends keyof Base> = { readonly [Key in Keys]-?: Binder<Base[Key]> };

/** What all HTML elements share is worked out once, and their handlers, constants and ARIA properties go by name. */
type WritableKeys<Base> = keyof Base &
  (Base extends Dom.HTMLElement
    ? WritableInHTML | Writable<Base, Exclude<KnownKeys<Base>, keyof Dom.HTMLElement>>
    : Writable<Base, KnownKeys<Base>>);

type WritableInHTML<Key extends keyof Dom.HTMLElement = keyof Dom.HTMLElement> = Key extends `on${string}`
  ? Key
  : Key extends `${string}_${string}`
    ? never
    : Key extends `aria${string}`
      ? Dom.HTMLElement[Key] extends Method
        ? never
        : Key
      : Writable<Dom.HTMLElement, Key>;

/** Those of `Key` that are neither read-only nor methods. A property that may be empty, such as `onclick`, is no method. */
type Writable<Base, Key extends keyof Base> = Key extends unknown
  ? Base[Key] extends Method
    ? 0 extends 1 & Base[Key]
      ? UnlessReadonly<Pick<Base, Key>, Key>
      : never
    : UnlessReadonly<Pick<Base, Key>, Key>
  : never;

type Method = (...args: never) => unknown;

type UnlessReadonly<One, Key> =
  (<X>() => X extends One ? 1 : 2) extends <X>() => X extends Readonly<One> ? 1 : 2 ? never : Key;

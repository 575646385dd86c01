import { misuse } from '../kernel/arguments.js';
import { Binder } from '../observers/binder.js';
import { addedMember } from './members/added.js';
import { declaredMember, type Family, familiesWith } from './members/families.js';
import { assignerOf } from './objects/assignment.js';
import { isWritable } from './objects/properties.js';
import type { Reactive } from './reactive.js';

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
  return new Proxy(NOTHING, { base, get: lookUp } as ProxyHandler<object>) as Reactive<Base>;
}

/** Frozen, so that `rx(label).text = …`, a slip for a binding, throws. */
const NOTHING: object = /* @__PURE__ */ Object.freeze({});

/** Where to look for each name that has been asked for. */
const places = /* @__PURE__ */ new Map<PropertyKey, { methodName: string; families: readonly Family[] }>();

/** Makes each member as it is asked for. */
function lookUp(this: { readonly base: object }, _: object, key: string | symbol): unknown {
  const { base } = this;
  let place = places.get(key);
  if (!place) {
    place = { methodName: `rx.${String(key)}`, families: familiesWith(key) };
    places.set(key, place);
  }
  return (
    addedMember(base, key, place.methodName) ??
    declaredMember(base, key, place.families) ??
    (isWritable(base, key) ? new Binder(base, assignerOf(base, key)) : undefined)
  );
}

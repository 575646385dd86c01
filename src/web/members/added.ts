/**
 * The key under which a class adds members of its own to `rx()`. Each is a function that makes the member, and wins
 * over a built-in or synthesized member of the same name.
 *
 * A method named `'rx.name'` adds the one member `name`. Use that in a subclass, or on a class that is not yours, since
 * it leaves what others have added alone.
 *
 * @example
 * ```ts
 * class Stepper extends HTMLElement {
 *   readonly [rxMembers] = { stepped: () => rx(this).on<CustomEvent<number>>('step').map((event) => event.detail) };
 * }
 * class Dial extends Stepper {
 *   'rx.turned'() {
 *     return rx(this).on('wheel');
 *   }
 * }
 * declare const dial: Dial;
 * rx(dial).stepped.subscribe((step) => console.log(step.toFixed()));
 * rx(dial).turned.subscribe((event) => console.log(event.deltaY));
 * ```
 */
export const rxMembers: unique symbol = /* @__PURE__ */ Symbol('rxMembers');

type Makers = Record<PropertyKey, ((base: object) => unknown) | undefined>;
type Instance = { readonly constructor?: Makers };

/** The member that the classes of `base` add under `key`, or as the method `methodName`. The nearest class wins. */
export function addedMember(base: object, key: string | symbol, methodName: string): unknown {
  const mayHave =
    (base as Makers)[methodName] ||
    (base as Makers)[rxMembers] ||
    (base as unknown as Instance).constructor?.[rxMembers];
  if (!mayHave || key in Object.prototype) return undefined;
  for (let owner: object | null = base; owner; owner = Object.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, methodName)) return (base as Makers)[methodName]?.(base);
    const Class = Object.hasOwn(owner, 'constructor') ? owner.constructor : undefined;
    for (const makers of [ownMakers(owner, base), Class && ownMakers(Class, Class)]) {
      if (makers?.[key]) return makers[key](base);
    }
  }
  return undefined;
}

function ownMakers(owner: object, receiver: object): Makers | undefined {
  return Object.hasOwn(owner, rxMembers) ? Reflect.get(owner, rxMembers, receiver) : undefined;
}

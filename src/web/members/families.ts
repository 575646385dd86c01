import { isElement, isEventTarget, isTag } from '../dom/kinds.js';
import { ElementMembers } from './element.js';
import { EventTargetMembers } from './events.js';
import { FieldMembers } from './field.js';

// Which objects have which members is stated for the compiler, then for the program. In both, the earlier family wins.

/** The members of `First`, and those of `Second` that have other names. */
export type Over<First, Second> = First & Omit<Second, keyof First>;

type FirstWins<Families> = Families extends [infer First, ...infer Rest] ? Over<First, FirstWins<Rest>> : unknown;

/** The members that Elver declares for `Base`. */
export type Declared<Base> = FirstWins<
  [
    Base extends HTMLInputElement | HTMLTextAreaElement ? FieldMembers : unknown,
    Base extends Element ? ElementMembers : unknown,
    Base extends EventTarget ? EventTargetMembers<Base> : unknown,
  ]
>;

const FAMILIES: readonly [Family: new (base: never) => object, has: (base: object) => boolean][] = [
  [FieldMembers, (base) => isTag(base, 'input', 'textarea')],
  [ElementMembers, isElement],
  [EventTargetMembers, isEventTarget],
];

/** The member that Elver declares under `key` for `base`, if any. */
export function declaredMember(base: object, key: string | symbol): unknown {
  if (key in Object.prototype) return undefined;
  for (const [Family, has] of FAMILIES) {
    if (!(key in Family.prototype && has(base))) continue;
    const family = new Family(base as never);
    const member = Reflect.get(family, key);
    return typeof member === 'function' ? member.bind(family) : member;
  }
  return undefined;
}

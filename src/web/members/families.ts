import { isDocument, isElement, isEventTarget, isTag, isWindow } from '../dom/kinds.js';
import type * as Dom from '../dom/types.js';
import { isRadioGroup } from '../fields/radios.js';
import { ListMembers, OptionsMembers } from '../lists/index.js';
import { ChooserMembers } from './chooser.js';
import { ElementMembers } from './element.js';
import { type Emitter, EmitterMembers, EventTargetMembers, isEmitter } from './events.js';
import { FieldMembers, InputMembers, ValidityMembers } from './field.js';
import { ObjectMembers } from './object.js';
import { PageMembers } from './page.js';
import { PropertyMembers } from './property.js';
import { RadioOptionsMembers } from './radio-options.js';
import { DisclosureMembers, FormMembers, MediaMembers } from './widgets.js';

// Which objects have which members is stated for the compiler, then for the program. In both, the earlier family wins.

/** The members of `First`, and those of `Second` that have other names. */
export type Over<First, Second> = unknown extends First ? Second : First & Omit<Second, keyof First>;

/** Tail-recursive, or TypeScript 5.4 runs out of depth. */
type FirstWins<Families, Won = unknown> = Families extends [infer Next, ...infer Rest]
  ? FirstWins<Rest, Over<Won, Next>>
  : Won;

/** The members that Elver declares for `Base`. */
export type Declared<Base> = FirstWins<
  [
    Base extends Dom.HTMLInputElement | Dom.HTMLTextAreaElement ? FieldMembers : unknown,
    Base extends Dom.HTMLInputElement ? InputMembers : unknown,
    Base extends Dom.HTMLSelectElement | Dom.HTMLFieldSetElement | ArrayLike<Dom.HTMLInputElement>
      ? ChooserMembers
      : unknown,
    Base extends Dom.HTMLInputElement | Dom.HTMLTextAreaElement | Dom.HTMLSelectElement ? ValidityMembers : unknown,
    Base extends Dom.HTMLFormElement ? FormMembers : unknown,
    Base extends Dom.HTMLDialogElement | Dom.HTMLDetailsElement ? DisclosureMembers : unknown,
    Base extends Dom.HTMLMediaElement ? MediaMembers : unknown,
    Base extends Dom.Window | Dom.Document ? PageMembers : unknown,
    Base extends Dom.HTMLSelectElement | Dom.HTMLDataListElement | Dom.HTMLOptGroupElement ? OptionsMembers : unknown,
    Base extends Dom.HTMLFieldSetElement ? RadioOptionsMembers : unknown,
    Base extends Dom.Element ? ListMembers : unknown,
    Base extends Dom.Element ? ElementMembers : unknown,
    Base extends Dom.Element ? PropertyMembers<Base> : unknown,
    Base extends Dom.EventTarget ? EventTargetMembers<Base> : unknown,
    Base extends Emitter ? EmitterMembers<Base> : unknown,
    ObjectMembers<Base>,
  ]
>;

export interface Family {
  readonly Class: { new (base: never): object; readonly prototype: object; readonly dropped?: readonly PropertyKey[] };
  readonly has: (base: object) => boolean;
}

const FAMILIES: readonly Family[] = [
  { Class: FieldMembers, has: (base) => isTag(base, 'input', 'textarea') },
  { Class: InputMembers, has: (base) => isTag(base, 'input') },
  { Class: ChooserMembers, has: (base) => isTag(base, 'select') || isRadioGroup(base) },
  { Class: ValidityMembers, has: (base) => isTag(base, 'input', 'textarea', 'select') },
  { Class: FormMembers, has: (base) => isTag(base, 'form') },
  { Class: DisclosureMembers, has: (base) => isTag(base, 'dialog', 'details') },
  { Class: MediaMembers, has: (base) => isTag(base, 'audio', 'video') },
  { Class: PageMembers, has: (base) => isWindow(base) || isDocument(base) },
  { Class: OptionsMembers, has: (base) => isTag(base, 'select', 'datalist', 'optgroup') },
  { Class: RadioOptionsMembers, has: (base) => isElement(base) && isRadioGroup(base) },
  { Class: ListMembers, has: isElement },
  { Class: ElementMembers, has: isElement },
  { Class: PropertyMembers, has: isElement },
  { Class: EventTargetMembers, has: isEventTarget },
  { Class: EmitterMembers, has: isEmitter },
  { Class: ObjectMembers, has: () => true },
];

/** The families that have a member named `key`, or had one before a build step dropped it. */
export function familiesWith(key: string | symbol): readonly Family[] {
  if (key in Object.prototype) return [];
  return FAMILIES.filter(({ Class }) => key in Class.prototype || Class.dropped?.includes(key));
}

/** The member under `key` of the first of `families` that `base` belongs to. */
export function declaredMember(base: object, key: string | symbol, families: readonly Family[]): unknown {
  for (let index = 0; index < families.length; index++) {
    const { Class, has } = families[index];
    if (!has(base)) continue;
    const family = new Class(base as never);
    const member = (family as Record<PropertyKey, unknown>)[key];
    if (member) return typeof member === 'function' ? member.bind(family) : member;
    throw new TypeError(`rx: the build has dropped '${String(key)}'. Name it in the keep option of treeShake`);
  }
  return undefined;
}

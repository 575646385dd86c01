import { areSame } from '../are-same.js';
import { bare, isElement, isTag } from '../dom/kinds.js';

/** Radio buttons, or the element that holds them. */
export type RadioGroup = Element | ArrayLike<HTMLInputElement>;

/** The name of the buttons that each element renders, which holds even while there are none. */
const renderedNames = /* @__PURE__ */ new WeakMap<Element, string>();
let unnamedGroups = 0;

export function isRadio(value: unknown): value is HTMLInputElement {
  return isTag(value, 'input') && value.type === 'radio';
}

export function isRadioGroup(value: object): boolean {
  if (isElement(value)) return isTag(value, 'fieldset') || bare(value).getAttribute('role') === 'radiogroup';
  return isRadio((value as ArrayLike<unknown>)[0]) && Array.from(value as ArrayLike<unknown>).every(isRadio);
}

/** The buttons of `group`. In an element, those of another name are another group, as they are to the browser. */
export function radiosOf(group: RadioGroup): HTMLInputElement[] {
  if (!('nodeType' in group)) return Array.from(group);
  const radios = radiosIn(group);
  const own = ownRadios(group, radios);
  const declared = group.getAttribute('name');
  // With none of its own it stands for a group inside it, unless it has a name and that has a fieldset to itself.
  const inner = declared && radios[0]?.closest('fieldset') !== group ? undefined : radios[0];
  const isDeclared = own.some((radio) => radio.name === declared);
  const name = renderedNames.get(group) ?? (isDeclared ? declared : ((own[0] ?? inner)?.name ?? declared));
  return radios.filter((radio) => radio.name === name);
}

/** The name for the buttons that `group` is to render. Only a shared name makes them exclude one another. */
export function nameForRadios(group: Element): string {
  const name =
    group.getAttribute('name') ||
    renderedNames.get(group) ||
    ownRadios(group, radiosIn(group))[0]?.name ||
    `radio-group-${++unnamedGroups}`;
  renderedNames.set(group, name);
  return name;
}

function radiosIn(holder: Element): HTMLInputElement[] {
  return Array.from(holder.querySelectorAll('input')).filter(isRadio);
}

function ownRadios(group: Element, radios: readonly HTMLInputElement[]): HTMLInputElement[] {
  return radios.filter((radio) => radio.closest('fieldset, [role=radiogroup]') === group);
}

const lists = /* @__PURE__ */ new WeakMap<HTMLInputElement, ArrayLike<HTMLInputElement>[]>();

/** A list like `radios` that lives as long as they do. Bindings hold their target weakly, and nobody holds a list. */
export function tieToRadios(radios: ArrayLike<HTMLInputElement>): ArrayLike<HTMLInputElement> {
  const known = lists.get(radios[0]) ?? [];
  const twin = known.find(
    (list) => list.constructor === radios.constructor && areSame(radiosOf(list), radiosOf(radios)),
  );
  if (!twin) for (const radio of radiosOf(radios)) lists.set(radio, [...(lists.get(radio) ?? []), radios]);
  return twin ?? radios;
}

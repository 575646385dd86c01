import { areSame } from '../are-same.js';
import { isElement, isTag } from '../dom/kinds.js';

const RADIO = 'input[type=radio i]';

/** Radio buttons, or the element that holds them. */
export type RadioGroup = HTMLFieldSetElement | ArrayLike<HTMLInputElement>;

export function isRadioGroup(value: object): boolean {
  if (isElement(value)) return value.localName === 'fieldset' || value.getAttribute('role') === 'radiogroup';
  return isRadio((value as ArrayLike<unknown>)[0]) && Array.from(value as ArrayLike<unknown>).every(isRadio);
}

export function radiosOf(group: RadioGroup): HTMLInputElement[] {
  return Array.from('nodeType' in group ? group.querySelectorAll<HTMLInputElement>(RADIO) : group);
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

/** The radio buttons that checking `input` would uncheck. */
export function rivalsOf(input: HTMLInputElement): HTMLInputElement[] {
  if (!isRadio(input) || input.name === '') return [];
  const radios = (input.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(RADIO);
  return [...radios].filter((radio) => radio !== input && radio.name === input.name && radio.form === input.form);
}

function isRadio(value: unknown): boolean {
  return isTag(value, 'input') && value.type === 'radio';
}

import { bare, isCustom, isHTML, isTag } from './kinds.js';
import { refusesHandler, vetAddress } from './scripts.js';

const TEXT_NODE = 3;
/** The attributes for which absence does not mean `false`. */
const SPELLS_BOOLEANS = /^(aria-|(contenteditable|draggable|spellcheck)$)/i;
/** The prefixes to which the HTML parser gives a namespace, in SVG and MathML. */
const NAMESPACES: Record<string, string | undefined> = {
  'xlink:': 'http://www.w3.org/1999/xlink',
  'xml:': 'http://www.w3.org/XML/1998/namespace',
  'xmlns:': 'http://www.w3.org/2000/xmlns/',
};

/** Keeps the text node if there is just one, and with it whatever the user has selected in an unchanged text. */
export function setText(element: Element, value: unknown): void {
  const text = String(value ?? '');
  const node = bare(element).firstChild;
  if (text === '' || node?.nodeType !== TEXT_NODE || node.nextSibling) element.textContent = text;
  else if (node.nodeValue !== text) node.nodeValue = text;
}

/** The function that enables or disables `element`. */
export function enablerOf(element: Element): (element: Element, isEnabled: boolean) => void {
  // The commonest case need not ask again at each write.
  return isTag(element, 'button', 'input') ? setDisabled : setAnyDisabled;
}

/** A model says the same at most keys, and to set an attribute again costs as much as to change it. */
function setDisabled(element: Element, isEnabled: boolean): void {
  const control = element as HTMLButtonElement;
  if (control.disabled !== !isEnabled) control.disabled = !isEnabled;
}

/** The elements that were disabled by attribute. One may have gained the property since, by being upgraded. */
const disabledByAttribute = /* @__PURE__ */ new WeakSet<Element>();

function setAnyDisabled(element: Element, isEnabled: boolean): void {
  const hasProperty = 'disabled' in element && !isTag(element, 'form');
  if (!hasProperty || (isEnabled && disabledByAttribute.delete(element))) {
    // A custom control may have no property, and go by the attribute.
    if (isCustom(element)) element.toggleAttribute('disabled', !isEnabled);
    if (isEnabled) bare(element).removeAttribute('aria-disabled');
    else {
      bare(element).setAttribute('aria-disabled', 'true');
      disabledByAttribute.add(element);
    }
  }
  if (hasProperty) setDisabled(element, isEnabled);
}

export function setAttribute(element: Element, name: string, value: unknown): void {
  if (refusesHandler(name)) return;
  const node = bare(element);
  const isFlag = typeof value === 'boolean' && !SPELLS_BOOLEANS.test(name);
  if (value === null || value === undefined || (isFlag && !value)) {
    node.removeAttribute(name);
    return;
  }
  const text = isFlag ? '' : String(value);
  // Setting an attribute again is not harmless: a frame or a video would reload.
  if (!vetAddress(element, name, text) || node.getAttribute(name) === text) return;
  const namespace = !isHTML(element) && NAMESPACES[name.slice(0, name.indexOf(':') + 1)];
  if (namespace) node.setAttributeNS(namespace, name, text);
  else node.setAttribute(name, text);
}

/** The attributes for which absence does not mean `false`. */
const SPELLS_BOOLEANS = /^(aria-|(contenteditable|draggable|spellcheck)$)/i;

/** Keeps the text node if there is just one, and with it whatever the user has selected in an unchanged text. */
export function setText(element: Element, text: string): void {
  const node = element.firstChild;
  if (text === '' || !node || node.nextSibling || node.nodeType !== node.TEXT_NODE) element.textContent = text;
  else if (node.nodeValue !== text) node.nodeValue = text;
}

export function setEnabled(element: Element, isEnabled: boolean): void {
  if ('disabled' in element) element.disabled = !isEnabled;
  else {
    // A custom control may have no property, and go by the attribute.
    if (element.localName.includes('-')) element.toggleAttribute('disabled', !isEnabled);
    setAttribute(element, 'aria-disabled', isEnabled ? null : true);
  }
}

export function setAttribute(element: Element, name: string, value: unknown): void {
  const isFlag = typeof value === 'boolean' && !SPELLS_BOOLEANS.test(name);
  if (value === null || value === undefined || (isFlag && !value)) element.removeAttribute(name);
  else {
    // Setting an attribute again is not harmless: a frame or a video would reload.
    const text = isFlag ? '' : String(value);
    if (element.getAttribute(name) !== text) element.setAttribute(name, text);
  }
}

export function setStyle(element: Element, name: string, value: string): void {
  const property = name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&');
  (element as HTMLElement).style.setProperty(property, value);
}

import { bare, isHTML } from './kinds.js';

const SVG = 'http://www.w3.org/2000/svg';
const IMPORTANT = /!\s*important\s*$/i;

/** The name in CSS of a property that may be spelled as in a script: `fontSize`, `webkitLineClamp`, `cssFloat`. */
export function cssName(name: string): string {
  if (name.startsWith('--')) return name;
  if (name === 'cssFloat') return 'float';
  if (name.includes('-')) return name.toLowerCase();
  return name
    .replace(/^(webkit|moz|ms|epub)(?=[A-Z])/, '-$&')
    .replace(/[A-Z]/g, '-$&')
    .toLowerCase();
}

export function setStyle(element: Element, property: string, value: string): void {
  const priority = IMPORTANT.test(value) ? 'important' : '';
  const declaration: Declaration = [value.replace(IMPORTANT, ''), priority];
  if (property === 'display' && displays.has(element)) displays.set(element, declaration);
  else styleOf(element).setProperty(property, ...declaration);
}

/** Gives `element` an inline style, unless it has one. Returns the function that takes it back. */
export function lendStyle(element: Element, property: string, value: string): () => void {
  const style = styleOf(element);
  const isLent = style.getPropertyValue(property) === '';
  if (isLent) style.setProperty(property, value);
  return () => isLent && style.getPropertyValue(property) === value && style.removeProperty(property);
}

/** Sets `hidden`. That is only a default style, which SVG and MathML lack and any `display` beats, so it may need help. */
export function setHidden(element: Element, isHidden: boolean): void {
  const node = bare(element);
  node.toggleAttribute('hidden', isHidden);
  if (!isHidden) reveal(element);
  else if (!isHTML(element) || styleOf(element).display !== '') conceal(element);
  else doubt(element);
}

type Declaration = readonly [value: string, priority: string];

/** The inline `display` of each element whose own has been set aside to hide it. */
const displays = /* @__PURE__ */ new WeakMap<Element, Declaration>();
/** The `display` attribute of each hidden SVG element. */
const presentations = /* @__PURE__ */ new WeakMap<Element, string | null>();
const doubtful: Element[] = [];

function conceal(element: Element): void {
  if (bare(element).namespaceURI !== SVG || styleOf(element).display !== '') overrule(element);
  else if (!presentations.has(element)) {
    presentations.set(element, element.getAttribute('display'));
    element.setAttribute('display', 'none');
    if (isStillShown(element)) overrule(element);
    else if (!element.isConnected) doubt(element);
  }
}

/** Looks for a style sheet's `display` after the script: to look now would cost a pass over the page for each element. */
function doubt(element: Element): void {
  if (doubtful.push(element) > 1) return;
  Promise.resolve().then(() => doubtful.splice(0).filter(isStillShown).forEach(overrule));
}

function isStillShown(element: Element): boolean {
  const node = bare(element);
  if (!node.isConnected || !node.hasAttribute('hidden')) return false;
  return (node.ownerDocument.defaultView?.getComputedStyle(element).display ?? 'none') !== 'none';
}

function overrule(element: Element): void {
  const style = styleOf(element);
  // A simulated DOM may give MathML no style.
  if (!style || displays.has(element)) return;
  displays.set(element, [style.getPropertyValue('display'), style.getPropertyPriority('display')]);
  style.setProperty('display', 'none', 'important');
}

function reveal(element: Element): void {
  const display = displays.get(element);
  const presentation = presentations.get(element);
  if (display) styleOf(element).setProperty('display', ...display);
  if (presentation === null) element.removeAttribute('display');
  else if (presentation !== undefined) element.setAttribute('display', presentation);
  displays.delete(element);
  presentations.delete(element);
}

function styleOf(element: Element): CSSStyleDeclaration {
  return (bare(element) as HTMLElement).style;
}

import { hasMethod } from '../../kernel/values.js';

// These go by shape: `instanceof` fails for the nodes of another frame, and where there is no DOM.

const ELEMENT_NODE = 1;
const DOCUMENT_NODE = 9;

export function isEventTarget(value: unknown): value is EventTarget {
  return hasMethod(value, 'addEventListener') && hasMethod(value, 'dispatchEvent');
}

export function isElement(value: unknown): value is Element {
  return isEventTarget(value) && (value as Node).nodeType === ELEMENT_NODE;
}

/** Whether `value` is an element with one of `tags`. */
export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  ...tags: Tag[]
): value is HTMLElementTagNameMap[Tag] {
  return isElement(value) && tags.includes(value.localName as Tag);
}

export function isDocument(value: unknown): value is Document {
  return isEventTarget(value) && (value as Node).nodeType === DOCUMENT_NODE;
}

export function isWindow(value: unknown): value is Window {
  return isEventTarget(value) && (value as Window).window === value;
}

import { hasMethod } from '../../kernel/values.js';

// These go by shape: `instanceof` fails for the nodes of another frame, and where there is no DOM.

const ELEMENT_NODE = 1;
const DOCUMENT_NODE = 9;
const FORM = 'HTMLFormElement';

const PAST_FIELDS: ProxyHandler<object> = {
  get(form, key): unknown {
    const member = Reflect.get(Object.getPrototypeOf(form), key, form);
    return typeof member === 'function' ? member.bind(form) : member;
  },
};

/** `node`, for reading its built-in members: on a form, a field named `style` or `nodeType` would hide them. */
export function bare<T>(node: T): T {
  return classOf(node) === FORM ? (new Proxy(node as object, PAST_FIELDS) as T) : node;
}

/** The name of the platform's class that `value` belongs to. */
export function classOf(value: unknown): string | undefined {
  return (value as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag];
}

export function isEventTarget(value: unknown): value is EventTarget {
  const target = bare(value);
  return hasMethod(target, 'addEventListener') && hasMethod(target, 'dispatchEvent');
}

export function isElement(value: unknown): value is Element {
  const node = value as Node | undefined;
  return (node?.nodeType === ELEMENT_NODE && typeof node.dispatchEvent === 'function') || classOf(node) === FORM;
}

/** Whether `value` is an element with one of `tags`. */
export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  ...tags: Tag[]
): value is HTMLElementTagNameMap[Tag] {
  const name = (value as Element | undefined)?.localName;
  // Only a form's can be hidden.
  return tags.includes((typeof name === 'object' ? 'form' : name) as Tag) && isElement(value);
}

/** Whether `element` is a custom one, defined or not. */
export function isCustom(element: Element): boolean {
  return bare(element).localName.includes('-');
}

export function isHTML(element: Element): boolean {
  return bare(element).namespaceURI === 'http://www.w3.org/1999/xhtml';
}

export function isDocument(value: unknown): value is Document {
  return isEventTarget(value) && (value as Node).nodeType === DOCUMENT_NODE;
}

export function isWindow(value: unknown): value is Window {
  return isEventTarget(value) && (value as Window).window === value;
}

/** The document that `element` is in, or is likely to turn up in: one cloned from a template has an inert owner. */
export function pageOf(element: Element): Document {
  const { ownerDocument } = bare(element);
  return ownerDocument === globalThis.document || ownerDocument.defaultView
    ? ownerDocument
    : (globalThis.document ?? ownerDocument);
}

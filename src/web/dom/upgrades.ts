import { noop } from '../../kernel/values.js';
import { weakReference } from '../../kernel/weak.js';
import { isCustom, isElement, pageOf } from './kinds.js';

/** Whether `target` is a custom element that does not have its class yet. */
export function awaitsUpgrade(target: object): target is Element {
  if (!isElement(target) || !isCustom(target)) return false;
  const Class = pageOf(target).defaultView?.customElements.get(target.localName);
  return !Class || !(target instanceof Class);
}

/** Calls `action` once the class of `element` is defined, without keeping the element alive until then. */
export function whenDefined(element: Element, action: (element: Element) => void): void {
  const reference = weakReference(element);
  const act = (): void => {
    const alive = reference.deref();
    if (alive) action(alive);
  };
  // Some names with a hyphen are reserved, and refused.
  pageOf(element).defaultView?.customElements.whenDefined(element.localName).then(act, noop);
}

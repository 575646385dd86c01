import { bare } from './kinds.js';

/** Whether `element` is the one in its document or shadow root that takes the keys. */
export function hasFocus(element: Element): boolean {
  return (bare(element).getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === element;
}

/** An element taller than this is growing with its content, whatever its `overflow` says. */
const TALLEST_VIEW = 20_000;

/** The nearest element that scrolls `container`'s rows: itself, an ancestor, or the page. */
export function findScroller(container: Element): Element {
  const page = pageOf(container);
  for (let element: Element | null = container; element && element !== page; element = layoutParent(element)) {
    const { clientHeight, scrollHeight } = element;
    // A pixel or two of overflow is rounding.
    if (scrollHeight <= clientHeight + 2 || clientHeight > TALLEST_VIEW) continue;
    if (overflows(element) && !passesOverflowToPage(element)) return element;
  }
  return page;
}

/** Whether a box of its own, between `container` and `scroller`, will scroll the rows once they fill it. */
export function hasIdleScroller(container: Element, scroller: Element): boolean {
  for (let element: Element | null = container; element && element !== scroller; element = layoutParent(element)) {
    const canScroll = /auto|scroll/.test(styleOf(element).overflowY) && !passesOverflowToPage(element);
    if (canScroll && element.clientHeight <= scroller.clientHeight) return true;
  }
  return false;
}

/** The documents and shadow roots of `element` and all that it is laid out in. A scroll event stays in its own. */
export function rootsAround(element: Element): Node[] {
  const roots = new Set<Node>([element.ownerDocument]);
  for (let each: Element | null = element; each; each = layoutParent(each)) roots.add(each.getRootNode());
  return [...roots];
}

/** Whether `element` is laid out inside `target`, or is it. */
export function isInside(element: Element, target: EventTarget | null): boolean {
  let each: Element | null = element;
  while (each && each !== target) each = layoutParent(each);
  return each !== null || target === element.ownerDocument;
}

/** The window that shows `element`. A clone of a template's content has none until it is put on the page. */
export function windowOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView ?? window;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return windowOf(element).getComputedStyle(element);
}

export function pageOf({ ownerDocument }: Element): Element {
  return ownerDocument.scrollingElement ?? ownerDocument.documentElement ?? document.documentElement;
}

function layoutParent(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
}

function overflows(element: Element): boolean {
  return /auto|scroll|hidden/.test(styleOf(element).overflowY);
}

function passesOverflowToPage(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument;
  return element === body && !overflows(documentElement);
}

/** The number in a computed length. A keyword counts as 0. */
export function pixels(length: string): number {
  return Number.parseFloat(length) || 0;
}

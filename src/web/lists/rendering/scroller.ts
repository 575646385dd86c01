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

/** Where `scroller`'s scroll events arrive. */
export function scrollTarget(scroller: Element): EventTarget {
  return scroller === pageOf(scroller) ? scroller.ownerDocument : scroller;
}

/** How far the top of `container`'s content is above the top of `scroller`'s view. */
export function scrolledPast(container: Element, scroller: Element): number {
  if (scroller === container) return container.scrollTop;
  const { top } = container.getBoundingClientRect();
  if (scroller === pageOf(scroller)) return -top;
  // Rectangles are measured after transforms, such as that of a dialog that is still opening.
  const frame = scroller.getBoundingClientRect();
  const { offsetHeight, clientTop } = scroller as HTMLElement;
  const zoom = Math.abs(frame.height - offsetHeight) > 1 ? frame.height / offsetHeight || 1 : 1;
  return (frame.top - top) / zoom + clientTop;
}

function pageOf({ ownerDocument }: Element): Element {
  return ownerDocument.scrollingElement ?? ownerDocument.documentElement;
}

function layoutParent(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
}

function overflows(element: Element): boolean {
  return /auto|scroll|hidden/.test(getComputedStyle(element).overflowY);
}

function passesOverflowToPage(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument;
  return element === body && !overflows(documentElement);
}

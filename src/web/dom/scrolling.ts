import type { Control } from '../control.js';
import type { Point } from './geometry.js';
import { listen } from './listen.js';

/** Offsets snap to the device's pixels and heights are rounded, so either may be off by up to this much. */
const ROUNDING = 1;

export const scrollOffset: Control<Element, Point> = {
  read: (element) => ({ x: element.scrollLeft, y: element.scrollTop }),
  write(element, { x, y }) {
    // Even a scroll to the same place would stop one that is under way.
    if (x !== element.scrollLeft || y !== element.scrollTop) element.scrollTo(x, y);
  },
  watch: onScroll,
  equals: (first, second) => Math.abs(first.x - second.x) < ROUNDING && Math.abs(first.y - second.y) < ROUNDING,
};

/** Calls `reached` when scrolling comes within `offset` of the end: once, until it leaves or the content changes. */
export function onReachingBottom(element: Element, offset: number, reached: () => void): () => void {
  let reachedHeight: number | undefined;
  return onScroll(element, () => {
    const { scrollHeight, scrollTop, clientHeight } = element;
    const previous = reachedHeight;
    reachedHeight = scrollHeight - scrollTop - clientHeight <= offset + ROUNDING ? scrollHeight : undefined;
    if (reachedHeight !== undefined && reachedHeight !== previous) reached();
  });
}

function onScroll(element: Element, listener: () => void): () => void {
  const { ownerDocument } = element;
  return listen(element === ownerDocument.scrollingElement ? ownerDocument : element, ['scroll'], listener);
}

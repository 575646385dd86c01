import { Disposables } from '../../disposables/containers.js';
import { areSame } from '../are-same.js';
import type { Stop } from '../feeds.js';
import type { PatientControl } from '../standing-write.js';
import { onceInPage } from './arrival.js';
import type { Point } from './geometry.js';
import { bare } from './kinds.js';
import { listen, observeMutations, observeSize } from './listen.js';
import { EVERY_MUTATION, inNextFrame } from './measuring.js';
import { onAttached } from './presence.js';

/** Offsets snap to the device's pixels and heights are rounded, so either may be off by up to this much. */
const ROUNDING = 1;

export const scrollOffset: PatientControl<Element, Point> = /* @__PURE__ */ onceInPage<Element, Point>(
  {
    read: (element) => ({ x: bare(element).scrollLeft, y: bare(element).scrollTop }),
    write(element, { x, y }) {
      const node = bare(element);
      // Even a scroll to the same place would stop one that is under way.
      if (x !== node.scrollLeft || y !== node.scrollTop) node.scrollTo(x, y);
    },
    watch: onScroll,
    equals: (first, second) => Math.abs(first.x - second.x) < ROUNDING && Math.abs(first.y - second.y) < ROUNDING,
  },
  ({ x, y }) => x || y,
);

/** Calls `reached` when scrolling comes within `offset` of the end: once, until it leaves or the content changes. */
export function onReachingBottom(element: Element, offset: number, reached: () => void): () => void {
  let reachedHeight: number | undefined;
  return onScroll(element, () => {
    const { scrollHeight, scrollTop, clientHeight } = bare(element);
    const previous = reachedHeight;
    reachedHeight = scrollHeight - scrollTop - clientHeight <= offset + ROUNDING ? scrollHeight : undefined;
    if (reachedHeight !== undefined && reachedHeight !== previous) reached();
  });
}

/** Calls `reached` while `element` is shown with too little in it to scroll: once for each content that it has. */
export function whileUnfilled(element: Element, reached: () => void): Stop {
  const node = bare(element);
  let reachedWith: readonly unknown[] = [];
  const review = inNextFrame(() => {
    const previous = reachedWith;
    const isUnfilled = node.getClientRects().length > 0 && node.scrollHeight - node.clientHeight <= ROUNDING;
    reachedWith = isUnfilled ? contentOf(element) : [];
    if (isUnfilled && !areSame(reachedWith, previous)) reached();
  });
  review.request();
  return Disposables.create(
    review.cancel,
    observeMutations(element, EVERY_MUTATION, review.request),
    observeSize(element, review.request),
    onAttached(element, review.request),
    listen(node.ownerDocument.defaultView ?? element, ['resize'], review.request),
  );
}

/** What tells one content from another. A page of a grid may add no height, and a page of text no element. */
function contentOf(element: Element): unknown[] {
  const range = bare(element).ownerDocument.createRange();
  range.selectNodeContents(element);
  return [range.getBoundingClientRect().height, ...bare(element).querySelectorAll('*')];
}

function onScroll(element: Element, listener: () => void): () => void {
  const { ownerDocument } = bare(element);
  return listen(element === ownerDocument.scrollingElement ? ownerDocument : element, ['scroll'], listener);
}

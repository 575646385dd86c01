import { clamp } from '../geometry/geometry.js';
import type { List } from '../rendering/list.js';
import { View } from '../rendering/view.js';

/** How near an edge of the view, in pixels, the pointer starts to scroll it. */
const ZONE = 20;
/** Pixels a second for each pixel that the pointer is into the zone or past it, and the most. */
const GAIN = 60;
const TOP_SPEED = 3000;

/** Scrolls `list` by as much as a pointer held at `clientY` for `milliseconds` asks for. */
export function scrollAtEdge(list: List, clientY: number, milliseconds: number): void {
  const view = new View(list.container);
  if (!view.isLaidOut) return;
  const y = view.fromWindow(clientY);
  const zone = Math.min(ZONE, view.height / 4);
  const depth = Math.min(0, y - zone) + Math.max(0, y - (view.height - zone));
  if (depth === 0) return;
  const wanted = (clamp(depth * GAIN, -TOP_SPEED, TOP_SPEED) * milliseconds) / 1000;

  // It stops at the list's end. The scroller may go on, if only because the lifted row sticks out.
  const outermost = list.rows.at(depth < 0 ? 0 : list.listing.length - 1);
  const span = outermost && list.isInPlace(outermost) ? view.spanOf(outermost.cell) : undefined;
  if (!span) view.scrollBy(wanted);
  else view.scrollBy(depth < 0 ? clamp(span.top, wanted, 0) : clamp(span.top + span.height - view.height, 0, wanted));
}

import type { Listing } from '../model/listing.js';
import type { Geometry } from './geometry.js';

/** The item in `line`'s column, in the next band that has items: down if `step` is 1, or up if -1. */
export function lineFrom(geometry: Geometry, listing: Listing, line: number, step: number): number {
  let [start, end] = geometry.bandOf(line);
  const column = line - start;
  do {
    const next = step > 0 ? end : start - 1;
    if (next < 0 || next >= listing.length) return next;
    [start, end] = geometry.bandOf(next);
  } while (listing.kindAt(start).isHeader);
  return Math.min(start + column, end - 1);
}

/** The line in `line`'s column whose top is furthest from its own, but no further than `distance`. */
export function pageFrom(geometry: Geometry, line: number, distance: number): number {
  const offset = geometry.topOf(line) + distance;
  const found = geometry.lineAt(offset + 0.5);
  const isTooFar = distance < 0 && geometry.topOf(found) < offset - 0.5;
  const [start, end] = geometry.bandOf(isTooFar ? geometry.bandOf(found)[1] : found);
  return Math.min(start + line - geometry.bandOf(line)[0], end - 1);
}

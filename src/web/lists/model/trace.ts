import { NONE } from '../../../kernel/values.js';
import type { RowKind } from './kind.js';
import { keyAt, type Listing } from './listing.js';

/** Something that was on a line of an earlier listing. */
export interface Mark {
  readonly kind: RowKind;
  readonly key: unknown;
  readonly line: number;
}

export const LOST = -1;

/**
 * Finds the line that each of `marks` has in `listing`, which is longer by `growth` than the one they were in.
 * An edit leaves most lines where they were or moves them by `growth`, so the cost seldom depends on the length. Only
 * when most marks are elsewhere may the whole listing be read. One that has gone far from the rest counts as `LOST`.
 */
export function trace(marks: readonly Mark[], listing: Listing, growth: number): number[] {
  const isAt = ({ kind, key }: Mark, line: number): boolean =>
    key !== NONE && Object.is(keyOrNothing(listing, line), key) && listing.kindAt(line) === kind;
  const missing = { headers: new Map<unknown, number>(), items: new Map<unknown, number>() };
  const missingOf = (kind: RowKind): Map<unknown, number> => (kind.isHeader ? missing.headers : missing.items);
  let shift = 0;
  const lines = marks.map((mark, place) => {
    if (isAt(mark, mark.line + shift)) return mark.line + shift;
    if (growth !== 0 && isAt(mark, mark.line + growth - shift)) {
      shift = growth - shift;
      return mark.line + shift;
    }
    missingOf(mark.kind).set(mark.key, place);
    return LOST;
  });

  const visit = (line: number): void => {
    if (line < 0 || line >= listing.length) return;
    const key = keyOrNothing(listing, line);
    const wanted = missingOf(listing.kindAt(line));
    const place = wanted.get(key);
    if (place !== undefined && wanted.delete(key)) lines[place] = line;
  };
  const origin = Math.min(marks[lines.indexOf(LOST)]?.line ?? 0, listing.length);
  let reach = listing.length;
  for (let distance = 0; distance <= reach; distance++) {
    const left = missing.headers.size + missing.items.size;
    if (left === 0) break;
    if (2 * left <= marks.length) reach = Math.min(reach, distance + 2 * marks.length);
    visit(origin + distance);
    visit(origin - distance - 1);
    if (growth === 0 || distance > 2 * marks.length) continue;
    visit(origin + growth + distance);
    visit(origin + growth - distance - 1);
  }
  return lines;
}

/** Marks the lines of `listing` from `start` up to `end`. */
export function marksOf(listing: Listing, start: number, end: number): Mark[] {
  return Array.from({ length: Math.min(end, listing.length) - start }, (_, offset) => start + offset).map((line) => ({
    kind: listing.kindAt(line),
    key: keyOrNothing(listing, line),
    line,
  }));
}

function keyOrNothing(listing: Listing, line: number): unknown {
  try {
    if (line >= 0 && line < listing.length) return keyAt(listing, line);
  } catch {
    // A key that throws is reported when its own row is rendered.
  }
  return NONE;
}

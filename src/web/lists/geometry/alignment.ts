import type { Alignment } from '../model/types.js';

/** A stretch of the vertical axis. */
export interface Span {
  readonly top: number;
  readonly height: number;
}

/** How far to scroll so that `row` stands in `view` as `align` says. */
export function distanceToAlign(row: Span, view: Span, align: Alignment): number {
  const toStart = row.top - view.top;
  const toEnd = toStart + row.height - view.height;
  if (align === 'center') return (toStart + toEnd) / 2;
  if (align !== 'nearest') return align === 'start' ? toStart : toEnd;
  // It is within the view, or else covers it.
  if (toStart * toEnd <= 0) return 0;
  return Math.abs(toStart) < Math.abs(toEnd) ? toStart : toEnd;
}

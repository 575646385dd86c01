import { LOST } from '../model/trace.js';
import type { Alignment } from '../model/types.js';
import { longestIncreasing } from '../rendering/increasing.js';

/** A line, and how far below the top of the view it is to stay. With `align`, it is to be scrolled to from there. */
export interface Place {
  readonly line: number;
  readonly top: number;
  readonly align?: Alignment;
}

/** Where the view should be after a render: at a place, at the end of the list, or as far as the scroller goes. */
export type Aim = Place | 'end' | 'bottom';

/**
 * Chooses the row that keeps its place through an update, given the new line of each rendered row. It is the first in
 * view that has stayed among its neighbours: the view does not run after a row that has moved, nor after any in a sort.
 */
export function anchorAmong(lines: readonly number[], isInView: (position: number) => boolean): number | undefined {
  const stays = longestIncreasing(lines);
  const survivors = lines.filter((line) => line !== LOST).length;
  if (3 * stays.reduce((sum, flag) => sum + flag, 0) < 2 * survivors) return undefined;
  const position = stays.findIndex((flag, each) => flag === 1 && isInView(each));
  return position < 0 ? undefined : position;
}

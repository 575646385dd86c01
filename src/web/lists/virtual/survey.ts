import type { Row } from '../rendering/row.js';
import { pixels, styleOf } from '../rendering/scroller.js';
import type { Stage } from '../rendering/stage.js';
import { isSticky } from '../rendering/sticky.js';
import type { View } from '../rendering/view.js';

/** Where a rendered band is in the view. */
export interface Band {
  /** The first row in it. */
  readonly row: Row;
  readonly top: number;
  readonly height: number;
  /** From its top to the top of the next, so with any margin or gap. */
  pitch: number;
  /** It is displayed, but has no height. Its content may be still to come. */
  readonly isEmpty: boolean;
}

/** Reads the layout of the bands that `leaders` begin. `gap` is what the container puts between its children. */
export function survey(stage: Stage, view: View, leaders: readonly Row[], gap: number): Band[] {
  const bands = new Array<Band>(leaders.length);
  let next: number | undefined;
  let last: Band | undefined;
  let spacing: number | undefined;
  for (let place = leaders.length - 1; place >= 0; place--) {
    const row = leaders[place];
    const span = view.spanOf(row.cell);
    if (!span) {
      const isEmpty = styleOf(row.cell).display !== 'none';
      bands[place] = { row, top: next ?? Number.NaN, height: 0, pitch: 0, isEmpty };
      continue;
    }
    const { height } = span;
    // A header that is stuck belongs just above the next row.
    const top =
      next !== undefined && isSticky(stage, row)
        ? Math.min(span.top, next - gap - pixels(styleOf(row.cell).marginBottom) - height)
        : span.top;
    bands[place] = { row, top, height, pitch: (next ?? top + height) - top, isEmpty: height === 0 };
    if (last) spacing ??= bands[place].pitch - height;
    last ??= bands[place];
    next = top;
  }
  // Nothing follows the last, so it is taken to be spaced like the one before.
  if (last) last.pitch += spacing ?? gap;
  return bands;
}

/** The space that `container` leaves between one child and the next. */
export function gapOf(container: Element): number {
  const { display, rowGap, borderCollapse, borderSpacing } = styleOf(container);
  if (/flex|grid/.test(display)) return pixels(rowGap);
  const isSpaced = display.includes('table') && borderCollapse === 'separate';
  return isSpaced ? pixels(borderSpacing.split(' ').at(-1) as string) : 0;
}

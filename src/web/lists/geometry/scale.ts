import { clamp } from './geometry.js';

/**
 * Maps a list that is taller than an element can be onto a shorter one. The list's offset is the scroll offset plus a
 * `shift`, which grows from nothing at the top to `excess` at the bottom.
 */
export class Scale {
  readonly excess: number;
  /** The scroll distance over which the shift grows. */
  private readonly span: number;

  /** Within `margin` of either end the shift is constant, which leaves room for the rows rendered out of view. */
  constructor(
    listHeight: number,
    elementHeight: number,
    private readonly viewHeight: number,
    private readonly margin: number,
  ) {
    this.excess = listHeight - elementHeight;
    this.span = Math.max(1, elementHeight - viewHeight - 2 * margin);
  }

  /**
   * The shift after a scroll by `distance` to `scrolled`. A jump lands in proportion. A step keeps `shift`, so that
   * wheel and keys move the rows by just their distance, as far as that leaves both ends within reach.
   */
  shiftAfter(shift: number, scrolled: number, distance: number): number {
    const progress = clamp((scrolled - this.margin) / this.span, 0, 1);
    if (Math.abs(distance) > 2 * this.viewHeight) return Math.round(this.excess * progress);
    const least = this.excess * Math.max(0, 2 * progress - 1);
    return Math.round(clamp(shift, least, this.excess * Math.min(1, 2 * progress)));
  }

  /** The shift with which to show the list's `offset`, which is `distance` from the one on show. */
  shiftFor(shift: number, offset: number, distance: number): number {
    if (this.shiftAfter(shift, offset - shift, distance) === shift) return shift;
    return Math.round(this.excess * clamp((offset - this.margin) / (this.span + this.excess), 0, 1));
  }
}

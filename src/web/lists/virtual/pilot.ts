import { distanceToAlign } from '../geometry/alignment.js';
import { clamp } from '../geometry/geometry.js';
import type { Stage } from '../rendering/stage.js';
import { clearPart } from '../rendering/sticky.js';
import type { View } from '../rendering/view.js';
import type { Aim } from './aim.js';
import type { Bearings } from './bearings.js';
import type { Ruler } from './ruler.js';
import { SPARE_BANDS, type Strip } from './strip.js';

/** Each pass that falls short doubles the rows rendered beyond the estimate, so this many are plenty. */
const MOST_PASSES = 12;

/** Why the view must be filled: only a scroll by itself, only a frame of a smooth scroll, or anything else. */
export type Cause = 'step' | 'glide' | 'other';

/** Brings the view to an aim. Heights are only known once rendered, so it renders, measures and corrects in turn. */
export class Pilot {
  constructor(
    private readonly stage: Stage,
    private readonly ruler: Ruler,
    private readonly strip: Strip,
    private readonly bearings: Bearings,
  ) {}

  /**
   * Fills the view, at `aim` or else where it is. `keys` is given for a new listing.
   * Returns false if there was no layout to do it in.
   */
  settle(aim: Aim | undefined, cause: Cause, keys?: ReadonlyMap<number, unknown>): boolean {
    const { bearings, strip } = this;
    const { scroller } = bearings.view ?? {};
    let spareBands = SPARE_BANDS;
    const isScroll = cause !== 'other';
    const isFilled = isScroll && strip.fills(bearings.offset, bearings.height);
    // The rows that a short scroll adds are out of view, and can be measured with the frame's own layout.
    const canWait = isFilled && typeof aim === 'object';
    // A correction would stop a smooth scroll short. When that outruns the rows, nobody can see the want of one.
    const isRushing = cause === 'glide' && !isFilled && typeof aim !== 'string';
    let goal = isRushing ? undefined : aim;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      if (goal && !canWait) this.headFor(goal, pass === 0);
      const hasDrawn = strip.draw(bearings.offset, bearings.height, spareBands, pass === 0 ? keys : undefined);
      const hasChanged = strip.pad() || hasDrawn;
      if (canWait || !(hasChanged || goal)) break;

      const view = isScroll ? bearings.lookAgain() : bearings.lookAround();
      const hasLearnt = view && bearings.measure(view);
      if (!view || hasLearnt === undefined) {
        if (goal) bearings.offset = clamp(bearings.offset, 0, this.ruler.total - bearings.height);
        return false;
      }
      // A place in one scroller means nothing in another.
      if (scroller && view.scroller !== scroller && typeof goal === 'object' && !goal.align) goal = undefined;
      bearings.locate(view);
      if (hasLearnt && strip.pad()) {
        // The spacers have moved the rows, which the reader must not see.
        if (!isRushing) goal ??= { line: strip.start, top: this.ruler.geometry.topOf(strip.start) - bearings.offset };
        bearings.relocate(bearings.lookAgain() ?? view);
      }
      if (goal) this.correct(goal);

      const { offset, height, bands } = bearings;
      const isShort = !strip.fills(offset, height);
      const isWaiting = bands.length === 0 || bands.some(({ isEmpty }) => isEmpty);
      if (isWaiting || !(isShort || (pass < 3 && strip.isWasteful(offset, height)))) break;
      spareBands = isShort && pass > 0 ? 2 * spareBands : SPARE_BANDS;
      if (pass === MOST_PASSES - 1) bearings.complain('rendering more rows does not fill the view');
    }
    bearings.mark();
    return true;
  }

  /** Scrolls to `aim` without rendering, when the rows have just been measured. */
  steady(aim: Aim): void {
    this.bearings.locate(this.bearings.view as View);
    this.correct(aim);
    this.bearings.mark();
  }

  private correct(aim: Aim): void {
    const { bearings } = this;
    const view = bearings.view as View;
    const distance = this.distanceTo(aim, view);
    const wanted = bearings.offset + distance;
    const after = view.scrollBy(distance);
    if (after !== view) bearings.relocate(after);
    // Scrolling is in whole pixels. What that leaves over is owed, or many small updates would add up to a drift.
    if (Math.abs(wanted - bearings.offset) < 1) bearings.offset = wanted;
  }

  private distanceTo(aim: Aim, view: View): number {
    if (aim === 'bottom') return view.remaining;
    return aim === 'end' ? Math.max(0, this.bearings.distanceToEnd(view)) : this.offsetFor(aim) - this.bearings.offset;
  }

  /** Assumes that the view is at `aim`. On later passes it is as near as it can be, and only the scale may be off. */
  private headFor(aim: Aim, isFirstPass: boolean): void {
    const { bearings, strip } = this;
    const offset = isFirstPass ? this.offsetFor(aim) : bearings.offset;
    strip.shift = strip.scale(bearings.height).shiftFor(strip.shift, offset, offset - bearings.offset);
    bearings.offset = offset;
  }

  private offsetFor(aim: Aim): number {
    const { ruler, stage } = this;
    const { view, height, bands } = this.bearings;
    if (typeof aim === 'string') return ruler.total - height;
    const { line, top, align } = aim;
    const offset = ruler.geometry.topOf(line) - top;
    if (!align) return offset;
    const [leader] = ruler.geometry.bandOf(line);
    const row = { top, height: bands.find((band) => band.row.line === leader)?.height ?? ruler.pitchOf(line) };
    return offset + distanceToAlign(row, view ? clearPart(stage, view, line) : { top: 0, height }, align);
  }
}

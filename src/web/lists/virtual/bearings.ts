import { report } from '../../../kernel/hooks.js';
import type { Row } from '../rendering/row.js';
import { hasIdleScroller, windowOf } from '../rendering/scroller.js';
import type { Stage } from '../rendering/stage.js';
import { isSticky } from '../rendering/sticky.js';
import { View } from '../rendering/view.js';
import { faultOf } from './faults.js';
import type { Ruler } from './ruler.js';
import type { Strip } from './strip.js';
import { type Band, gapOf, survey } from './survey.js';

/** What has happened since the last look. */
export interface News {
  readonly view: View;
  /** How far the scroller has moved. */
  readonly distance: number;
  readonly haveRowsResized: boolean;
}

/**
 * Knows where the view is in the list. That is read off a rendered row, never worked out from the scroll offset, so it
 * does not matter what else is in the scroller, nor whether the browser has anchored the scrolling.
 */
export class Bearings {
  /** The top of the view, in the geometry's terms, and its height. With no layout, they are what is assumed. */
  offset = 0;
  height: number;
  /** As of the last look that found a layout. */
  view: View | undefined = undefined;
  bands: readonly Band[] = [];
  /** The first row in view, and how far below the top of the view it was meant to be. */
  private landmark: { readonly row: Row; readonly top: number } | undefined = undefined;
  private fault: string | undefined = undefined;
  private readonly reported = new Set<string>();

  constructor(
    private readonly stage: Stage,
    private readonly ruler: Ruler,
    private readonly strip: Strip,
  ) {
    this.height = windowOf(stage.container).innerHeight || 768;
  }

  /** Finds what scrolls the list now, and how that looks. Gives nothing if there is no layout. */
  lookAround(): View | undefined {
    const view = new View(this.stage.container);
    if (!view.isLaidOut) return undefined;
    this.strip.spacers.gap = gapOf(view.container);
    this.strip.setZoom(view.zoom);
    return view;
  }

  /** Like `lookAround`, for when only scrolling has happened. */
  lookAgain(): View | undefined {
    const view = this.view && new View(this.stage.container, this.view.scroller);
    return view?.isLaidOut ? view : undefined;
  }

  /** Looks at a list that has no rows yet. */
  restart(): void {
    const view = this.lookAround();
    this.bands = [];
    this.landmark = undefined;
    this.offset = this.strip.shift = 0;
    if (view) this.locate(view);
    this.strip.shift = this.strip.scale(this.height).shiftAfter(0, this.offset, Infinity);
    this.offset += this.strip.shift;
  }

  /** Whether everything is where it was at the last look. */
  isStill(): boolean {
    const view = this.lookAgain();
    const { landmark } = this;
    const top = landmark && view?.scrolled === this.view?.scrolled && view?.spanOf(landmark.row.cell)?.top;
    return typeof top === 'number' && Math.abs(top - (landmark?.top as number)) < 1;
  }

  /** Takes in what others have done since the last look. After a mere scroll, one row tells all. */
  catchUp(changed: 'scroll' | 'rows' | 'anything'): News | undefined {
    const { view: last, landmark, strip, ruler } = this;
    const view = changed === 'anything' ? this.lookAround() : this.lookAgain();
    if (!view) return undefined;
    const distance = view.scroller === last?.scroller ? view.fromScroller(view.scrolled - last.scrolled) : 0;
    const span = landmark && landmark.row.position >= 0 ? view.spanOf(landmark.row.cell) : undefined;
    const haveRowsResized = changed === 'scroll' && span && !this.fault ? false : this.measure(view, true);
    if (haveRowsResized === undefined) return undefined;
    this.view = view;
    this.height = view.height;

    if (landmark && span) {
      // Undo what rows that grew, or the rounding of a scroll, did to the reader's place, if the browser has not.
      const isUnmoved = view.scroller === last?.scroller && distance === 0 && this.offset > 0;
      const isKept = isUnmoved && (haveRowsResized || Math.abs(span.top - landmark.top) < 1);
      this.offset = ruler.geometry.topOf(landmark.row.line) - (isKept ? landmark.top : span.top);
    } else this.locate(view);
    const shift = strip.scale(view.height).shiftAfter(strip.shift, this.offset - strip.shift, distance);
    this.offset += shift - strip.shift;
    strip.shift = shift;
    return { view, distance, haveRowsResized };
  }

  /** Measures the rendered rows. Returns whether that changed the geometry, or nothing if the layout cannot work. */
  measure(view: View, areSettled = false): boolean | undefined {
    const { stage, strip } = this;
    const bands = survey(stage, view, strip.leaders(), strip.spacers.gap);
    this.bands = bands;
    this.fault = faultOf(stage.container, bands);
    if (this.fault) return void this.complain(this.fault);
    // Were a new row with no content yet believed, the whole list might be rendered to fill the view.
    const believesEmpty = areSettled && bands.some(({ height }) => height > 0);
    return this.ruler.learn(believesEmpty ? bands : bands.filter(({ isEmpty }) => !isEmpty));
  }

  /** Reads `offset` off the rows that were last measured, which have not moved in `view` since. */
  locate(view: View): void {
    const band = this.firstBandInView();
    this.offset = band ? this.ruler.geometry.topOf(band.row.line) - band.top : this.strip.shift - view.contentTop;
    this.view = view;
    this.height = view.height;
  }

  /** Reads `offset` anew, after a scroll or a change of the spacers. */
  relocate(view: View): void {
    const row = this.firstBandInView()?.row;
    const span = row && view.spanOf(row.cell);
    this.offset = span ? this.ruler.geometry.topOf(row.line) - span.top : this.strip.shift - view.contentTop;
    this.view = view;
  }

  /** Notes the present place, for the next look to compare with. */
  mark(): void {
    const { geometry } = this.ruler;
    const row = this.firstBandWhere(({ row }) => geometry.topOf(geometry.bandOf(row.line)[1]) > this.offset + 0.5)?.row;
    this.landmark = row && { row, top: geometry.topOf(row.line) - this.offset };
  }

  /** How far it is to the end: that of the scroller, unless much else follows the list there. */
  distanceToEnd(view: View): number {
    if (hasIdleScroller(view.container, view.scroller)) return 0;
    const { remaining, height } = view;
    const toLastRow = this.ruler.total - this.offset - height;
    return remaining - toLastRow > height / 2 ? toLastRow : remaining;
  }

  /** Reports `fault`, once. */
  complain(fault: string): void {
    if (this.reported.has(fault)) return;
    this.reported.add(fault);
    report(new Error(`${this.stage.layout.kinds[0].operator}: this layout cannot be virtual: ${fault}`));
  }

  private firstBandInView(): Band | undefined {
    return this.firstBandWhere(({ top, pitch }) => top + pitch >= 0);
  }

  /** Of the bands whose place can be trusted, the first that passes `test`, or else the last. */
  private firstBandWhere(test: (band: Band) => boolean): Band | undefined {
    let found: Band | undefined;
    for (const band of this.bands) {
      const { row, height } = band;
      if (height === 0 || row.position < 0 || !this.strip.isInPlace(row.line) || isSticky(this.stage, row)) continue;
      found = band;
      if (test(band)) break;
    }
    return found;
  }
}

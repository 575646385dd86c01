import { areSame } from '../../are-same.js';
import { clamp } from '../geometry/geometry.js';
import { Scale } from '../geometry/scale.js';
import { headerOver } from '../model/listing.js';
import type { Row } from '../rendering/row.js';
import { windowOf } from '../rendering/scroller.js';
import type { Stage } from '../rendering/stage.js';
import type { Ruler } from './ruler.js';
import type { Settings } from './settings.js';
import { ROW, Spacers } from './spacers.js';

/** How far beyond each edge of the view rows are rendered, in pixels, since scrolling runs ahead of scripts. */
const OVERSCAN = 160;
/** And how many bands at least. */
export const SPARE_BANDS = 2;

/** The stretch of a virtual list that is rendered, between the spacers that stand for the rest. */
export class Strip {
  readonly spacers: Spacers;
  /** The lines rendered in their places are from `start` up to `end`. */
  start = 0;
  end = 0;
  /** How much of the list's offset is not scrolling, when the list is taller than an element can be. */
  shift = 0;
  /** Lines that are needed though out of view, such as the one with the focus. They stand next to the others. */
  private asides: readonly number[] = [];
  private tallest = 0;

  constructor(
    private readonly stage: Stage,
    private readonly ruler: Ruler,
    private readonly settings: Settings,
  ) {
    this.spacers = new Spacers(stage, settings);
    this.setZoom(1);
  }

  setZoom(zoom: number): void {
    const { CSS, devicePixelRatio = 1 } = windowOf(this.stage.container);
    // Past 8 million pixels, Firefox misplaces sticky elements, and no browser scrolls finely enough to make up for a
    // measurement. The others' elements stop at 33.5 million device pixels.
    const isFine = !this.settings.isFixed || CSS?.supports?.('-moz-appearance', 'none');
    this.tallest = Math.floor(Math.min(isFine ? 8e6 : 33e6, 33e6 / devicePixelRatio) / Math.max(1, zoom));
  }

  scale(viewHeight: number): Scale {
    const { total } = this.ruler;
    const margin = Math.max(1000, 2 * (SPARE_BANDS + 2) * this.settings.height);
    return new Scale(total, Math.min(total, this.tallest), viewHeight, margin);
  }

  isInPlace(line: number): boolean {
    return line >= this.start && line < this.end;
  }

  /** The first row of each rendered band. */
  leaders(): readonly Row[] {
    const { all } = this.stage.rows;
    if (this.settings.columns === 1) return all;
    return all.filter(({ line }) => !this.isInPlace(line) || this.ruler.geometry.bandOf(line)[0] === line);
  }

  /** Whether the rows in place fill the view at `offset`. */
  fills(offset: number, height: number): boolean {
    const [start, end] = this.rangeAt(offset, height, 0, 0);
    return this.start <= start && end <= this.end;
  }

  /** Whether far more is rendered than the view at `offset` needs. */
  isWasteful(offset: number, height: number): boolean {
    const [start, end] = this.rangeAt(offset, height, OVERSCAN, SPARE_BANDS);
    return this.end - this.start > 1.5 * (end - start) + 2;
  }

  /**
   * Renders the lines for the view at `offset`, unless they are rendered already, and returns whether it did. `keys` is
   * given for a new listing, and has those of its keys that are known.
   */
  draw(offset: number, height: number, spareBands: number, keys?: ReadonlyMap<number, unknown>): boolean {
    const { stage } = this;
    let [start, end] = this.rangeAt(offset, height, OVERSCAN, spareBands);
    const inUse = stage.rowsInUse().map(({ line }) => line);
    let asides = this.asidesOf(inUse, start, end);
    // An even number of children ahead of each row keeps `:nth-child` stripes on their rows.
    const spacers = start > 0 && this.spacers.hasNeighbour('above') ? 1 : 0;
    const isStriped = (): boolean => (start + spacers + asides.filter((line) => line < start).length) % 2 === 0;
    while (this.settings.columns === 1 && start > 0 && !isStriped()) asides = this.asidesOf(inUse, --start, end);
    if (!keys && start === this.start && end === this.end && areSame(asides, this.asides)) return false;

    const was = { start: this.start, end: this.end };
    this.start = start;
    this.end = end;
    this.asides = asides;
    const lines = asides.filter((line) => line < start);
    for (let line = start; line < end; line++) lines.push(line);
    stage.rows.render(stage.listing, lines.concat(asides.filter((line) => line >= end)), keys);
    for (const { cell, kind, line } of stage.rows.all) {
      if (!keys && line >= was.start && line < was.end && this.isInPlace(line)) continue;
      const words = this.isInPlace(line) ? (kind.isHeader ? 'wide' : '') : 'wide aside';
      if (cell.getAttribute(ROW) !== words) cell.setAttribute(ROW, words);
    }
    return true;
  }

  /** Fills the space above and below the rendered lines. Returns whether either has changed. */
  pad(): boolean {
    const { ruler, start, end, shift } = this;
    const excess = Math.max(0, ruler.total - this.tallest);
    let above = ruler.geometry.topOf(start) - shift;
    let below = ruler.total - ruler.geometry.topOf(end) - (excess - shift);
    for (const line of this.asides) {
      if (line < start) above -= ruler.pitchOf(line);
      else below -= ruler.pitchOf(line);
    }
    return this.spacers.resize(start > 0 ? above : 0, end < ruler.count ? below : 0, excess > 0);
  }

  private asidesOf(inUse: readonly number[], start: number, end: number): number[] {
    const { layout, listing } = this.stage;
    const header = layout.hasStickyHeaders ? headerOver(listing, start) : undefined;
    const lines = header === undefined ? inUse : [header, ...inUse];
    const isAside = (line: number, place: number): boolean =>
      line >= 0 && (line < start || line >= end) && lines.indexOf(line) === place;
    return lines.filter(isAside).sort((first, second) => first - second);
  }

  /** The lines in the view at `offset`, and those within `overscan` pixels or `spareBands` bands of it. */
  rangeAt(offset: number, height: number, overscan: number, spareBands: number): [number, number] {
    const { geometry, count, total } = this.ruler;
    if (count === 0) return [0, 0];
    const top = clamp(offset, 0, total - height);
    let start = geometry.lineAt(top);
    let end = geometry.bandOf(geometry.lineAt(top + height - 0.5))[1];
    for (let band = 0; band < spareBands; band++) {
      if (start > 0) start = geometry.bandOf(start - 1)[0];
      if (end < count) end = geometry.bandOf(end)[1];
    }
    // The lines at the very start may be hidden, and so at no offset.
    const first = top < overscan ? 0 : geometry.lineAt(top - overscan);
    return [Math.min(start, first), Math.max(end, geometry.bandOf(geometry.lineAt(top + height + overscan - 0.5))[1])];
  }
}

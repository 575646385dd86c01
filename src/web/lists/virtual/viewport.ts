import { listen } from '../../dom/listen.js';
import { lineFrom, pageFrom } from '../geometry/steps.js';
import type { Listing } from '../model/listing.js';
import { LOST, marksOf, trace } from '../model/trace.js';
import type { Alignment } from '../model/types.js';
import type { Presenter, Stage } from '../rendering/stage.js';
import { clearPart } from '../rendering/sticky.js';
import type { Aim } from './aim.js';
import { Bearings } from './bearings.js';
import { Course } from './course.js';
import { Lookout } from './lookout.js';
import { type Cause, Pilot } from './pilot.js';
import { Ruler } from './ruler.js';
import type { Settings } from './settings.js';
import { SPARE_BANDS, Strip } from './strip.js';

/** Renders only the lines in or near the view, and keeps the reader's place as they and the layout change. */
export class Viewport implements Presenter {
  readonly columns: number;
  private readonly ruler: Ruler;
  private readonly strip: Strip;
  private readonly bearings: Bearings;
  private readonly course: Course;
  private readonly pilot: Pilot;
  private readonly lookout: Lookout;
  private readonly stopListening: () => void;

  constructor(
    private readonly stage: Stage,
    settings: Settings,
  ) {
    this.columns = settings.columns;
    this.ruler = new Ruler(settings);
    this.strip = new Strip(stage, this.ruler, settings);
    this.bearings = new Bearings(stage, this.ruler, this.strip);
    this.course = new Course(this.ruler, this.strip, this.bearings, settings.followsEnd, stage.container);
    this.pilot = new Pilot(stage, this.ruler, this.strip, this.bearings);
    this.lookout = new Lookout(stage, {
      moved: (scrolled) => stage.perform(() => this.refresh(this.isScroller(scrolled) ? scrolled : undefined)),
      crossed: () => this.keepUp(),
      resized: (areOnlyRows) => stage.perform(() => this.steady(areOnlyRows)),
    });
    this.stopListening = listen(stage.container, ['beforeinput'], () => stage.perform(() => this.revealFocus()));
  }

  show(previous: Listing): void {
    this.lookout.surroundings.follow();
    if (this.ruler.count === 0) this.start();
    else this.update(previous);
  }

  scrollTo(line: number, align: Alignment): void {
    const { bearings, course } = this;
    this.lookout.surroundings.follow();
    bearings.catchUp('anything');
    const aim = { line, top: this.ruler.geometry.topOf(line) - bearings.offset, align };
    const { all } = this.stage.rows;
    course.didScrollTo(aim, this.settle(aim, 'other'), all !== this.stage.rows.all);
  }

  keepUp(): void {
    if (!this.bearings.isStill()) this.stage.perform(() => this.refresh());
  }

  isInPlace(line: number): boolean {
    return this.strip.isInPlace(line);
  }

  linesInView(): [number, number] {
    const { geometry } = this.ruler;
    const { offset, height, view } = this.bearings;
    const top = offset + (view ? clearPart(this.stage, view, geometry.lineAt(offset)).top : 0);
    const first = geometry.lineAt(top);
    const start = geometry.topOf(first) > top - 1 ? first : geometry.bandOf(first)[1];
    const end = geometry.lineAt(offset + height + 1);
    return start < end ? [start, end] : [first, geometry.bandOf(first)[1]];
  }

  lineFrom(line: number, step: number): number {
    return lineFrom(this.ruler.geometry, this.stage.listing, line, step);
  }

  pageFrom(line: number, step: number): number {
    return pageFrom(this.ruler.geometry, line, step * this.bearings.height);
  }

  dispose(): void {
    this.stopListening();
    this.lookout.dispose();
    this.strip.spacers.dispose();
  }

  /** Shows the first rows. The container must have its full height first: that decides what scrolls it, and how far. */
  private start(): void {
    const { ruler, strip, bearings } = this;
    ruler.adopt(this.stage.listing);
    strip.pad();
    bearings.restart();
    this.settle(this.course.atStart(), 'other', new Map());
  }

  private update(previous: Listing): void {
    const { stage, ruler, strip, bearings } = this;
    const { listing } = stage;
    const rows = stage.rows.all;
    const growth = listing.length - ruler.count;
    const lines = trace(rows, listing, growth);
    for (const row of stage.rowsInUse()) {
      if (lines[row.position] === LOST) [lines[row.position]] = trace([row], listing, growth);
    }
    const keys = new Map(rows.map((row, position) => [lines[position], row.key]));
    const isRigid = !ruler.isMeasuring && this.columns === 1;
    if (isRigid && growth === 0 && rows.every((row) => row.line === lines[row.position])) {
      // Nothing can have moved, so a live table is spared a layout.
      strip.draw(bearings.offset, bearings.height, SPARE_BANDS, keys);
      strip.pad();
      this.watch();
      return;
    }
    const news = bearings.catchUp('anything');
    const { offset, height } = bearings;
    // The view may have scrolled past the rendered rows a moment ago.
    const isRendered = strip.fills(offset, height);
    const inPlace = rows.filter((row) => strip.isInPlace(row.line));
    const marks = isRendered ? inPlace : marksOf(previous, ...strip.rangeAt(offset, height, 0, SPARE_BANDS));
    const marked = isRendered ? inPlace.map((row) => lines[row.position]) : trace(marks, listing, growth);
    const aim = this.course.throughUpdate(news, marks, marked);
    ruler.adopt(listing);
    for (const row of rows) row.line = lines[row.position];
    this.settle(aim, 'other', keys);
  }

  private refresh(scrolled?: EventTarget): void {
    const isScroll = scrolled !== undefined;
    const isQuick = isScroll && !this.course.isUnfinished;
    const cause = isQuick ? this.lookout.didScroll() : 'other';
    if (!isQuick) this.lookout.surroundings.follow();
    const news = this.bearings.catchUp(isQuick ? 'scroll' : 'anything');
    if (!news) return;
    if (scrolled && !this.strip.fills(this.bearings.offset, this.bearings.height)) this.lookout.heedEnds(scrolled);
    const aim = this.course.after(news, isScroll);
    // A scroll that leaves no place to keep may be the first frame of a smooth one.
    this.settle(aim, !aim && news.distance !== 0 ? 'glide' : cause);
  }

  /** Keeps the reader's place before a resize is painted. Rendering could resize more, so it waits for the next frame. */
  private steady(areOnlyRows: boolean): void {
    const { bearings } = this;
    const news = bearings.catchUp(areOnlyRows ? 'rows' : 'anything');
    const aim = news && this.course.whileResizing(news);
    if (aim) this.pilot.steady(aim);
    if (!(areOnlyRows && this.lookout.isScrolling)) this.lookout.lookNextFrame();
  }

  private settle(aim: Aim | undefined, cause: Cause, keys?: ReadonlyMap<number, unknown>): boolean {
    const isDone = this.pilot.settle(aim, cause, keys);
    this.course.didSettle(aim, isDone);
    this.watch();
    return isDone;
  }

  private watch(): void {
    const { view } = this.bearings;
    this.lookout.watch(view?.scroller, view?.isPage ?? false, this.ruler.isMeasuring);
  }

  private isScroller(target: EventTarget | undefined): boolean {
    const { view } = this.bearings;
    return target === (view?.isPage ? view.container.ownerDocument : view?.scroller);
  }

  /** The browser would scroll to where a row with the focus stands aside. */
  private revealFocus(): void {
    const [row] = this.stage.rowsInUse();
    if (row && !this.strip.isInPlace(row.line)) this.scrollTo(row.line, 'nearest');
  }
}

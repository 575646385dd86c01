import { LOST, type Mark } from '../model/trace.js';
import type { View } from '../rendering/view.js';
import { type Aim, anchorAmong, type Place } from './aim.js';
import type { Bearings, News } from './bearings.js';
import type { Ruler } from './ruler.js';
import type { Strip } from './strip.js';
import { Tether } from './tether.js';

/** How near the end, in pixels, a reader must come to have reached it, and how far they must go to have left it. */
const ARRIVAL = 4;
const DEPARTURE = 1;

/** Decides where the view should be after each thing that happens. No aim means wherever the browser leaves it. */
export class Course {
  /** Whether a list that follows its end is there. */
  private isAtEnd: boolean;
  private readonly tether: Tether | undefined;
  /** A place that there was no layout to go to. */
  private deferred: Place | undefined = undefined;
  /** A place just scrolled to, whose rows may get their content, and their heights, before the next frame. */
  private recent: Place | undefined = undefined;
  /** Where the bottom was when the present run of scrolling began. The End key heads there, and no further. */
  private bottom: number | undefined = undefined;

  constructor(
    private readonly ruler: Ruler,
    private readonly strip: Strip,
    private readonly bearings: Bearings,
    private readonly followsEnd: boolean,
    container: Element,
  ) {
    this.isAtEnd = followsEnd;
    this.tether = followsEnd ? new Tether(container) : undefined;
  }

  get isUnfinished(): boolean {
    return Boolean(this.deferred ?? this.recent);
  }

  /** For the first rows of an empty list. */
  atStart(): Aim | undefined {
    this.isAtEnd = this.followsEnd;
    return this.isAtEnd ? 'end' : undefined;
  }

  /** For a scroll, or a change of layout. */
  after(news: News, isScroll: boolean): Aim | undefined {
    const aim = this.resume(news);
    const { view } = news;
    this.recent = undefined;
    const isAtOldBottom =
      !isScroll && Math.abs(view.fromScroller(view.scrolled) - (this.bottom ?? Infinity)) <= ARRIVAL;
    if (!isScroll && news.distance === 0) this.bottom = undefined;
    if (isAtOldBottom && view.remaining > 2 * ARRIVAL) return 'bottom';
    return aim ?? (isScroll && !this.ruler.isMeasuring ? undefined : this.here());
  }

  whileResizing(news: News): Aim | undefined {
    return this.deferred ? undefined : (this.resume(news) ?? this.here());
  }

  /** For an update, in which each of `marks`, the lines around the view, goes to its line in `lines`. */
  throughUpdate(news: News | undefined, marks: readonly Mark[], lines: readonly number[]): Aim | undefined {
    const { deferred, ruler, bearings } = this;
    if (news) this.resume(news);
    this.recent = this.bottom = undefined;
    if (this.isAtEnd) return 'end';
    const line = lines[marks.findIndex((mark) => mark.line === deferred?.line)] ?? LOST;
    if (deferred && line !== LOST) return { ...deferred, line };

    const { offset, height, view } = bearings;
    // The reader is looking at what follows the list.
    if (news && offset >= ruler.total) return undefined;
    const topOf = (position: number): number => ruler.geometry.topOf(marks[position].line) - offset;
    const isInView = (position: number): boolean => {
      const pitch = ruler.pitchOf(marks[position].line);
      return pitch > 0 && topOf(position) + pitch > 0.5 && topOf(position) < height;
    };
    const anchor = this.showsStart(view) ? undefined : anchorAmong(lines, isInView);
    return anchor === undefined ? { line: 0, top: -offset } : { line: lines[anchor], top: topOf(anchor) };
  }

  didSettle(aim: Aim | undefined, isDone: boolean): void {
    this.deferred = undefined;
    if (isDone || typeof aim !== 'object') return;
    // A scroller that is still on show has been put to other use, and must not be pulled back later.
    if (aim.align || (aim.line > 0 && this.bearings.view?.scroller.clientHeight === 0)) this.deferred = aim;
  }

  didScrollTo(place: Place, isDone: boolean, hasDrawn: boolean): void {
    const { view } = this.bearings;
    this.bottom = undefined;
    this.isAtEnd = this.followsEnd && isDone && this.bearings.distanceToEnd(view as View) <= DEPARTURE;
    this.recent = isDone && hasDrawn && this.ruler.isMeasuring ? place : undefined;
  }

  /** The aim that still stands after `news`, if any. */
  private resume({ view, distance, haveRowsResized }: News): Aim | undefined {
    if (this.deferred) return this.deferred;
    // An observer may see a smooth scroll's step before its event comes.
    if (distance < 0) this.bottom = undefined;
    if (distance > 0 && this.ruler.isMeasuring) this.bottom ??= view.fromScroller(view.scrolled) + view.remaining;
    if (this.followsEnd) {
      const isNear = this.bearings.distanceToEnd(view) <= (distance > 0 ? ARRIVAL : DEPARTURE);
      if (this.tether?.hasSlipped() && this.isAtEnd && view.scrolled === 0) return 'end';
      // Rows that grow may leave the end behind too, but only the reader goes up.
      this.isAtEnd = isNear || (this.isAtEnd && distance >= 0);
    }
    // Whoever scrolls to the bottom means the bottom, however tall the rows there turn out to be.
    if (distance > 0 && this.ruler.isMeasuring && view.remaining <= DEPARTURE) return 'bottom';
    if (this.isAtEnd && (distance >= 0 || haveRowsResized)) return 'end';
    return haveRowsResized ? this.recent : undefined;
  }

  /** Keeps the rendered rows that are in view where they are. After a jump there are none. */
  private here(): Place | undefined {
    const { geometry, total } = this.ruler;
    const { offset, height } = this.bearings;
    const line = Math.max(geometry.lineAt(offset), this.strip.start);
    const top = geometry.topOf(line) - offset;
    return offset > 0 && offset < total && line < this.strip.end && top < height ? { line, top } : undefined;
  }

  /** A reader who can see what comes before the rows is shown any that are put in front, except in a chat. */
  private showsStart(view: View | undefined): boolean {
    if (this.followsEnd || this.bearings.offset > 0.5) return false;
    return !view || view.scrolled === 0 || view.contentTop > 0.5 || this.strip.spacers.hasNeighbour('above');
  }
}

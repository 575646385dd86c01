import { listen } from '../../dom/listen.js';
import { windowOf } from '../rendering/scroller.js';
import type { Stage } from '../rendering/stage.js';
import { Surroundings } from '../rendering/surroundings.js';
import { RULES } from './spacers.js';

const BORDER_BOX: ResizeObserverOptions = { box: 'border-box' };

/** What a lookout tells. */
export interface Sightings {
  /** `scrolled` has scrolled. Without it, anything may have changed. */
  moved(scrolled?: EventTarget): void;
  /** A row or the container has come into view or left it. */
  crossed(): void;
  /** Called just before the browser paints, when nothing that is observed may be resized again. */
  resized(areOnlyRows: boolean): void;
}

/** Watches for all that can change which rows are in view. jsdom has neither sort of observer. */
export class Lookout {
  readonly surroundings: Surroundings;
  private readonly resizes: ResizeObserver | undefined;
  /** The list may move with no event, as when content above it collapses. But then rows cross the view's edge. */
  private crossings: IntersectionObserver | undefined = undefined;
  private scroller: Element | undefined = undefined;
  private areRowsMeasured = false;
  private cells = new Set<Element>();
  private frame = 0;
  /** While the list scrolls, how many more frames must start for it to have stopped. */
  private framesToRest = 0;
  /** Whether the next scroll event would be more of the same movement. */
  private isGliding = false;
  private stopListening: (() => void) | undefined = undefined;

  constructor(
    private readonly stage: Stage,
    private readonly sightings: Sightings,
  ) {
    const { container } = stage;
    const { ResizeObserver } = windowOf(container);
    this.surroundings = new Surroundings(container, RULES, sightings.moved);
    const isRow = ({ target }: ResizeObserverEntry): boolean => target !== container && target !== this.scroller;
    this.resizes = ResizeObserver && new ResizeObserver((entries) => sightings.resized(entries.every(isRow)));
    this.resizes?.observe(container, BORDER_BOX);
  }

  /** Watches the rows that are rendered now, in `scroller`. */
  watch(scroller: Element | undefined, isPage: boolean, areRowsMeasured: boolean): void {
    if (scroller !== this.scroller || areRowsMeasured !== this.areRowsMeasured) {
      this.areRowsMeasured = areRowsMeasured;
      this.restart(scroller, isPage);
    }
    const { cells: before } = this;
    const crossings = this.isScrolling ? undefined : this.crossings;
    const resizes = areRowsMeasured ? this.resizes : undefined;
    this.cells = new Set();
    for (const { cell } of this.stage.rows.all) {
      this.cells.add(cell);
      if (before.delete(cell)) continue;
      crossings?.observe(cell);
      resizes?.observe(cell, BORDER_BOX);
    }
    for (const cell of before) {
      crossings?.unobserve(cell);
      resizes?.unobserve(cell);
    }
  }

  get isScrolling(): boolean {
    return this.framesToRest > 0;
  }

  /** Each step of a scroll finds out where the rows are, so nothing else is told until a frame passes without one. */
  didScroll(): 'step' | 'glide' {
    const cause = this.isScrolling && this.isGliding ? 'glide' : 'step';
    if (!this.isScrolling) {
      this.crossings?.disconnect();
      this.lookNextFrame();
    }
    this.framesToRest = 2;
    this.isGliding = true;
    return cause;
  }

  /** From now on, tells steps of `scroller` from glides. That costs every step a little, and only long ones need it. */
  heedEnds(scroller: EventTarget): void {
    this.stopListening ??= listen(scroller, ['scrollend', 'wheel'], this.endGlide, { passive: true });
  }

  /** Tells `moved` at the start of the next frame in which the list does not scroll. */
  lookNextFrame(): void {
    const view = windowOf(this.stage.container);
    view.cancelAnimationFrame?.(this.frame);
    this.frame = view.requestAnimationFrame?.(this.onFrame);
  }

  dispose(): void {
    windowOf(this.stage.container).cancelAnimationFrame?.(this.frame);
    this.stopListening?.();
    this.surroundings.dispose();
    this.resizes?.disconnect();
    this.crossings?.disconnect();
  }

  private readonly onFrame = (): void => {
    if (this.isScrolling && --this.framesToRest === 0) {
      for (const element of [this.stage.container, ...this.cells]) this.crossings?.observe(element);
    }
    if (this.isScrolling) this.lookNextFrame();
    else this.sightings.moved();
  };

  private readonly endGlide = (): void => {
    this.isGliding = false;
  };

  private restart(scroller: Element | undefined, isPage: boolean): void {
    const { container } = this.stage;
    const { IntersectionObserver } = windowOf(container);
    this.scroller = scroller;
    this.cells.clear();
    this.resizes?.disconnect();
    this.resizes?.observe(container, BORDER_BOX);
    if (scroller) this.resizes?.observe(scroller);
    this.crossings?.disconnect();
    const root = isPage ? container.ownerDocument : scroller;
    this.stopListening?.();
    this.stopListening = undefined;
    this.crossings = root && IntersectionObserver && new IntersectionObserver(this.sightings.crossed, { root });
    this.crossings?.observe(container);
  }
}

import type { Span } from '../geometry/alignment.js';
import { findScroller, pageOf, styleOf } from './scroller.js';

/**
 * What a container's scroller shows at one moment. Lengths are the container's own CSS pixels, whatever zoom or
 * transform lies between it and the screen, and count from the top of the view.
 */
export class View implements Span {
  readonly top = 0;
  readonly height: number;
  /** The scroller's offset, in its own pixels. */
  readonly scrolled: number;
  /** How many of the window's pixels make one of the container's, and one of the scroller's. */
  readonly zoom: number;
  private readonly outerZoom: number;
  /** The top of the view in the window. */
  private readonly edge: number;
  private readonly bounds: DOMRect;
  private moving: ReadonlySet<unknown> | undefined = undefined;

  constructor(
    readonly container: Element,
    readonly scroller: Element = findScroller(container),
  ) {
    this.bounds = container.getBoundingClientRect();
    this.zoom = zoomOf(container, this.bounds);
    if (this.isPage) {
      this.outerZoom = 1;
      this.edge = 0;
    } else {
      const frame = scroller === container ? this.bounds : scroller.getBoundingClientRect();
      this.outerZoom = scroller === container ? this.zoom : zoomOf(scroller, frame);
      this.edge = frame.top + scroller.clientTop * this.outerZoom;
      // With `display: contents`, the container has no box to tell of a transform.
      if (!hasArea(this.bounds)) this.zoom *= this.outerZoom / (scroller.currentCSSZoom ?? 1);
    }
    this.height = this.fromScroller(scroller.clientHeight);
    this.scrolled = scroller.scrollTop;
  }

  get isPage(): boolean {
    return this.scroller === pageOf(this.container);
  }

  /** False for a container that is hidden or not on the page, and under jsdom. */
  get isLaidOut(): boolean {
    const { height, bounds, container } = this;
    const hasBox = (child: Element): boolean => hasArea(child.getBoundingClientRect());
    return height > 0 && height < Infinity && (hasArea(bounds) || [...container.children].some(hasBox));
  }

  /** How much further the scroller can go. */
  get remaining(): number {
    const { scroller, scrolled } = this;
    // A scroller that is laid out from its bottom counts up to 0.
    const isReversed = scrolled < 0 || (scrolled === 0 && styleOf(scroller).flexDirection === 'column-reverse');
    return this.fromScroller((isReversed ? 0 : scroller.scrollHeight - scroller.clientHeight) - scrolled);
  }

  /** Where the container's content starts, roughly. */
  get contentTop(): number {
    return this.scroller === this.container ? -this.scrolled : this.fromWindow(this.bounds.top);
  }

  /** Where `cell` is, or will be when its animations are over. A hidden cell is nowhere. */
  spanOf(cell: HTMLElement): Span | undefined {
    const box = cell.getBoundingClientRect();
    if (!hasArea(box)) return undefined;
    const span = { top: this.fromWindow(box.top), height: box.height / this.zoom };
    this.moving ??= new Set(this.container.getAnimations?.({ subtree: true }).map(targetOf));
    return this.moving.has(cell) ? atRest(cell, span) : span;
  }

  /** The height in the view of a point that is at `y` in the window. */
  fromWindow(y: number): number {
    return (y - this.edge) / this.zoom;
  }

  /** Converts one of the scroller's lengths. */
  fromScroller(length: number): number {
    return (length * this.outerZoom) / this.zoom;
  }

  /** Scrolls at once, and gives the view after that. */
  scrollBy(distance: number): View {
    const top = distance / this.fromScroller(1);
    // Even a scroll by nothing would stop one that is under way.
    if (Math.abs(top) < 0.5) return this;
    this.scroller.scrollBy({ top, behavior: 'instant' });
    return new View(this.container, this.scroller);
  }
}

function hasArea({ width, height }: DOMRect): boolean {
  return width > 0 || height > 0;
}

function targetOf({ effect }: Animation): unknown {
  return (effect as KeyframeEffect | null)?.target;
}

/** `zoom` is known exactly. A transform, such as that of a dialog that is still opening, must be measured. */
function zoomOf(element: Element, box: DOMRect): number {
  const { offsetHeight, currentCSSZoom: zoom = 1 } = element as HTMLElement;
  const [drawn, laidOut] = offsetHeight
    ? [box.height, offsetHeight]
    : [box.width, (element as HTMLElement).offsetWidth];
  // The one is rounded, and the other has single precision.
  return !laidOut || Math.abs(drawn / zoom - laidOut) <= 1 + laidOut * 1e-6 ? zoom : drawn / laidOut;
}

/** Takes the cell's own translation and scaling out of `span`. */
function atRest(cell: HTMLElement, span: Span): Span {
  const { translate, transform } = styleOf(cell);
  const height = Math.abs(span.height - cell.offsetHeight) > 1 ? cell.offsetHeight : span.height;
  const y = translate.split(' ')[1] ?? '0';
  const moved = Number.parseFloat(y) * (y.endsWith('%') ? height / 100 : 1) || 0;
  return { top: span.top + (span.height - height) / 2 - moved - new DOMMatrix(transform).f, height };
}

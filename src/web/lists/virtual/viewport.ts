import { DisposeBag } from '../../../disposables/containers.js';
import { listen } from '../../dom/listen.js';
import { clamp, Scale, tallestElement } from '../geometry/scale.js';
import { findScroller, scrolledPast, scrollTarget } from '../rendering/scroller.js';
import { Spacers } from './spacers.js';

/** How far beyond each edge of the view rows are rendered, in pixels, since scrolling runs ahead of scripts. */
const OVERSCAN = 160;

/** Knows which lines of a virtual list are in view, and calls `onChange` when that changes. */
export class Viewport {
  private readonly spacers: Spacers;
  private readonly resizes = new ResizeObserver(() => this.refreshSoon());
  private readonly window: Window;
  private readonly listeners = new DisposeBag();
  private readonly overscan: number;
  private scroller: Element | undefined = undefined;
  private frame = 0;

  private count = -1;
  private hasShrunk = false;
  private height = 0;
  private scrolled = 0;
  private shift = 0;
  /** The lines rendered in their places are from `start` up to `end`. */
  private start = 0;
  private end = 0;
  /** The line with the focus, which is rendered even when out of view, next to the others. */
  private pinned: number | undefined = undefined;

  constructor(
    private readonly container: HTMLElement,
    private readonly rowHeight: number,
    private readonly onChange: () => void,
  ) {
    this.overscan = Math.max(2, Math.ceil(OVERSCAN / rowHeight));
    this.spacers = new Spacers(container, rowHeight);
    this.window = container.ownerDocument.defaultView ?? window;
    this.listeners.insert(
      listen(this.window, ['resize'], this.refresh),
      listen(container, ['beforeinput'], this.revealPinned),
    );
    this.resizes.observe(container);
  }

  /** The lines to render, out of `count`. Reads the layout only if the count has changed. */
  linesInView(count: number, focusedLine: number | undefined): number[] {
    if (count !== this.count) {
      this.hasShrunk = count < this.count;
      this.count = count;
      this.measure();
    }
    const { start, end } = this;
    const lines = Array.from({ length: end - start }, (_, offset) => start + offset);
    this.pinned = focusedLine === undefined || this.isInPlace(focusedLine) ? undefined : focusedLine;
    if (this.pinned === undefined) return lines;
    // It takes the place of the outermost row, which is out of view.
    lines[this.pinned < start ? 0 : lines.length - 1] = this.pinned;
    return lines;
  }

  didRender(): void {
    this.pad();
    if (!this.hasShrunk) return;
    this.hasShrunk = false;
    // Only now that the old rows have gone does the browser pull the scroll offset back.
    this.refresh();
  }

  /** Scrolls to `line`, unless it is rendered in its place. */
  reveal(line: number): void {
    const { scroller, rowHeight, pinned, start, end } = this;
    const isDisplaced = pinned !== undefined && line === (pinned < start ? start : end - 1);
    if (!scroller || (this.isInPlace(line) && !isDisplaced)) return;
    const offset = line <= start ? line * rowHeight : (line + 1) * rowHeight - this.height;
    const target = this.scale().scrollFor(offset);
    scroller.scrollBy({ top: target - scrolledPast(this.container, scroller), behavior: 'instant' });
    this.scrolled = scrolledPast(this.container, scroller);
    this.shift = offset - target;
    this.measure();
    this.onChange();
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
    this.watch(undefined);
    this.resizes.disconnect();
    this.listeners.dispose();
    this.spacers.dispose();
  }

  private readonly refresh = (): void => {
    const { start, end, shift } = this;
    this.measure();
    if (start !== this.start || end !== this.end) this.onChange();
    else if (shift !== this.shift) this.pad();
  };

  private readonly revealPinned = (): void => {
    if (this.pinned !== undefined) this.reveal(this.pinned);
  };

  /** Rendering inside a ResizeObserver's callback could resize what it observes, which is an error. */
  private refreshSoon(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(this.refresh);
  }

  private measure(): void {
    const { container, rowHeight, count, overscan } = this;
    // The container must have its full height first: that decides what scrolls it, and how far.
    this.pad();
    const scroller = findScroller(container);
    this.watch(scroller);
    this.height = scroller.clientHeight || this.window.innerHeight;

    const scrolled = container.getClientRects().length > 0 ? scrolledPast(container, scroller) : this.scrolled;
    this.shift = this.scale().shiftAfter(this.shift, scrolled, scrolled - this.scrolled);
    this.scrolled = scrolled;

    const offset = clamp(scrolled + this.shift, 0, count * rowHeight - this.height);
    const first = Math.max(0, Math.floor(offset / rowHeight) - overscan);
    // An even start keeps `:nth-child` stripes on their rows.
    this.start = first - (first % 2);
    this.end = Math.min(count, Math.ceil((offset + this.height) / rowHeight) + overscan);
  }

  /** Fills the space above and below the rendered lines. */
  private pad(): void {
    const space = Math.max(0, this.elementHeight() - (this.end - this.start) * this.rowHeight);
    const above = clamp(this.start * this.rowHeight - this.shift, 0, space);
    this.spacers.resize(above, space - above);
  }

  private watch(scroller: Element | undefined): void {
    const { scroller: previous, container } = this;
    if (scroller === previous) return;
    if (previous) scrollTarget(previous).removeEventListener('scroll', this.refresh);
    if (previous && previous !== container) this.resizes.unobserve(previous);
    if (scroller) scrollTarget(scroller).addEventListener('scroll', this.refresh);
    if (scroller) this.resizes.observe(scroller);
    this.scroller = scroller;
  }

  private isInPlace(line: number): boolean {
    return line >= this.start && line < this.end;
  }

  private elementHeight(): number {
    return Math.min(this.count * this.rowHeight, tallestElement());
  }

  private scale(): Scale {
    const margin = (this.overscan + 2) * this.rowHeight;
    return new Scale(this.count * this.rowHeight, this.elementHeight(), this.height, margin);
  }
}

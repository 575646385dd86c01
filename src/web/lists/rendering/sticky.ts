import type { Span } from '../geometry/alignment.js';
import { headerOver } from '../model/listing.js';
import type { Row } from './row.js';
import { pixels, styleOf, windowOf } from './scroller.js';
import type { Effect, Stage } from './stage.js';
import { Surroundings } from './surroundings.js';
import { View } from './view.js';

const ATTRIBUTE = 'data-elver-sticky';
const PUSH = '--elver-push';
const RULES = `
  [${ATTRIBUTE}=''] { position: sticky; translate: 0 var(${PUSH}, 0px) }
  :where([${ATTRIBUTE}]) { top: 0; z-index: 1; overflow-anchor: none }`;

/**
 * Keeps the current section's header in view. The browser does the sticking, but the headers are siblings, so it would
 * pile them up. Here the next header pushes the current one out, and those before it let go.
 */
export class StickyHeaders implements Effect {
  private readonly surroundings: Surroundings;
  private readonly resizes: ResizeObserver | undefined;
  private headers: readonly HTMLElement[] = [];
  /** The place of the current one among `headers`. */
  private current = 0;

  constructor(private readonly stage: Stage) {
    const { container } = stage;
    const { ResizeObserver } = windowOf(container);
    this.surroundings = new Surroundings(container, RULES, () => this.update());
    this.resizes = ResizeObserver && new ResizeObserver(() => this.didRender());
    this.resizes?.observe(container);
  }

  didRender(): void {
    this.surroundings.follow();
    this.headers = this.stage.rows.all.filter((row) => row.kind.isHeader).map((row) => row.cell);
    this.current = 0;
    for (const header of this.headers) stick(header);
    this.update();
  }

  dispose(): void {
    this.surroundings.dispose();
    this.resizes?.disconnect();
    for (const header of this.headers) {
      header.removeAttribute(ATTRIBUTE);
      header.style.removeProperty(PUSH);
    }
  }

  private update(): void {
    const { headers } = this;
    if (headers.length < 2) return;
    const view = new View(this.stage.container);
    if (!view.isLaidOut) return;
    const edge = stickingPoint(view, headers[0]);
    // A header that is hidden has no say.
    const topOf = (place: number): number => view.spanOf(headers[place])?.top ?? Number.NaN;
    const was = this.current;
    while (this.current > 0 && !(topOf(this.current) <= edge + 0.5)) this.current--;
    let next = this.current + 1;
    for (; next < headers.length && !(topOf(next) > edge + 0.5); next++) {
      if (topOf(next) <= edge + 0.5) this.current = next;
    }
    const { current } = this;
    const overlap = next < headers.length ? edge + (view.spanOf(headers[current])?.height ?? 0) - topOf(next) : 0;

    for (let place = Math.min(was, current); place <= Math.max(was, current); place++) {
      stick(headers[place], place >= current);
    }
    if (overlap > 0) headers[current].style.setProperty(PUSH, `${-overlap}px`);
  }
}

function stick(header: HTMLElement, isSticky = true): void {
  const value = isSticky ? '' : 'passed';
  if (header.getAttribute(ATTRIBUTE) !== value) header.setAttribute(ATTRIBUTE, value);
  header.style.removeProperty(PUSH);
}

/** Whether `row` may be drawn away from its place. */
export function isSticky({ layout }: Stage, row: Row): boolean {
  return row.kind.isHeader && layout.hasStickyHeaders === true;
}

/** The part of `view` that is free for `line`: without the scroller's `scroll-padding`, and below a sticky header. */
export function clearPart({ rows, listing, layout }: Stage, view: View, line: number): Span {
  const { scrollPaddingTop, scrollPaddingBottom } = styleOf(view.scroller);
  const lengthOf = (text: string): number =>
    text.endsWith('%') ? (pixels(text) / 100) * view.height : view.fromScroller(pixels(text));
  const header = layout.hasStickyHeaders ? rows.at(headerOver(listing, line) ?? -1)?.cell : undefined;
  const covered = header ? stickingPoint(view, header) + (view.spanOf(header)?.height ?? 0) : 0;
  const top = Math.max(lengthOf(scrollPaddingTop), covered);
  return { top, height: view.height - top - lengthOf(scrollPaddingBottom) };
}

function stickingPoint(view: View, header: Element): number {
  return (view.isPage ? 0 : view.fromScroller(pixels(styleOf(view.scroller).paddingTop))) + pixels(styleOf(header).top);
}

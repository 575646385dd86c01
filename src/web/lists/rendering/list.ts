import { runReporting } from '../../../kernel/hooks.js';
import { noop } from '../../../kernel/values.js';
import type { Layout } from '../layout.js';
import { keyAt, type Listing } from '../model/listing.js';
import { Viewport } from '../virtual/viewport.js';
import type { ListHost } from './host.js';
import type { Row } from './row.js';
import { Rows } from './rows.js';
import { activeElementNear } from './user-state.js';

/** One live binding: it keeps a container's rows equal to the newest listing. */
export class List {
  readonly rows: Rows;
  /** The listing that the rows show. */
  listing: Listing;
  private newest: Listing;
  private readonly viewport: Viewport | undefined;
  private isRendering = false;
  private isStale = false;
  private isReleased = false;
  /** Runs once the binding has let go of the container. */
  private successor: () => void = noop;

  /** Makes a binding that shows `listing`, in place of the one that the container has. */
  static start(host: ListHost, layout: Layout, listing: Listing): void {
    if (host.list) {
      host.list.successor = () => List.start(host, layout, listing);
      host.list.release();
    } else {
      host.list = new List(host, layout, listing);
      host.leftovers = [];
      host.list.render();
    }
  }

  private constructor(
    private readonly host: ListHost,
    readonly layout: Layout,
    listing: Listing,
  ) {
    const { kinds, rowHeight } = layout;
    this.rows = new Rows(host.container, kinds, host.leftovers);
    this.listing = this.newest = listing;
    this.viewport = rowHeight ? new Viewport(host.container, rowHeight, () => this.render()) : undefined;
  }

  show(listing: Listing): void {
    this.newest = listing;
    this.render();
  }

  /** The row on `line`, after scrolling to it if a virtual list has not rendered it in its place. */
  reveal(line: number): Row | undefined {
    this.viewport?.reveal(line);
    return this.rows.all.find((row) => row.line === line);
  }

  focusedRow(): Row | undefined {
    return this.rows.containing(activeElementNear(this.host.container));
  }

  release(): void {
    if (this.isReleased) return;
    this.isReleased = true;
    if (!this.isRendering) this.finish();
  }

  /** User code runs during a render, and may ask for another or end the binding. Either waits its turn. */
  private render(): void {
    this.isStale = true;
    if (this.isRendering || this.isReleased) return;
    this.isRendering = true;
    while (this.isStale && !this.isReleased) {
      this.isStale = false;
      runReporting(() => this.renderNewest());
    }
    this.isRendering = false;
    if (this.isReleased) this.finish();
  }

  private renderNewest(): void {
    const { viewport, newest: listing } = this;
    this.listing = listing;
    const lines = viewport?.linesInView(listing.length, this.focusedLine());
    const arrived = this.rows.render(listing, lines);
    viewport?.didRender();
    this.layout.didRender?.(this.host.container);
    this.host.renders.accept(arrived);
  }

  /** Where the row with the focus is in the listing. The search spreads from where it was, so it is seldom long. */
  private focusedLine(): number | undefined {
    const row = this.focusedRow();
    if (!row) return undefined;
    const { listing } = this;
    const isAt = (line: number): boolean =>
      line >= 0 && line < listing.length && listing.kindAt(line) === row.kind && keyAt(listing, line) === row.key;
    const origin = Math.min(row.line, listing.length);
    try {
      for (let distance = 0; distance <= listing.length; distance++) {
        if (isAt(origin + distance)) return origin + distance;
        if (isAt(origin - distance - 1)) return origin - distance - 1;
      }
    } catch {
      // A key that throws is reported when its own row is rendered.
    }
    return undefined;
  }

  private finish(): void {
    this.viewport?.dispose();
    this.host.leftovers = this.rows.release();
    this.host.list = undefined;
    this.successor();
  }
}

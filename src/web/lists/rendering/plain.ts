import { distanceToAlign } from '../geometry/alignment.js';
import { clamp } from '../geometry/geometry.js';
import type { Alignment } from '../model/types.js';
import type { Presenter, Stage } from './stage.js';
import { clearPart } from './sticky.js';
import { View } from './view.js';

/** How many lines make a page where there is no layout. */
const NOMINAL_PAGE = 10;

/** Renders every line, and leaves it to the browser where they lie. */
export class PlainPresenter implements Presenter {
  readonly columns = 1;

  constructor(private readonly stage: Stage) {}

  show(): void {
    this.stage.rows.render(this.stage.listing);
  }

  scrollTo(line: number, align: Alignment): void {
    const { stage } = this;
    const cell = stage.rows.at(line)?.cell;
    const view = new View(stage.container);
    const span = cell && view.isLaidOut && view.spanOf(cell);
    if (!span) return;
    view.scrollBy(distanceToAlign(span, clearPart(stage, view, line), align));
    // A strip of rows may scroll sideways.
    const { scrollWidth, clientWidth } = stage.container;
    if (view.isPage && scrollWidth > clientWidth) cell.scrollIntoView({ block: 'nearest', inline: align });
  }

  lineFrom(line: number, step: number): number {
    return line + step;
  }

  pageFrom(line: number, step: number): number {
    const { rows, listing, container } = this.stage;
    const view = new View(container);
    const origin = rows.at(line);
    const start = origin && view.isLaidOut && view.spanOf(origin.cell);
    if (!start) return clamp(line + step * NOMINAL_PAGE, 0, listing.length - 1);
    let reached = line;
    for (let position = origin.position + step; rows.all[position]; position += step) {
      const row = rows.all[position];
      const span = row.kind.isHeader ? undefined : view.spanOf(row.cell);
      if (!span) continue;
      if (Math.abs(span.top - start.top) > view.height + 0.5) break;
      reached = row.line;
    }
    return reached;
  }
}

import { DisposeBag } from '../../../disposables/containers.js';
import { type Reference, weakReference } from '../../../kernel/weak.js';
import { listen } from '../../dom/listen.js';
import type { ListHost } from '../rendering/host.js';
import type { List } from '../rendering/list.js';
import type { Row } from '../rendering/row.js';
import { isSticky } from '../rendering/sticky.js';
import { hitOf, isReachable } from './targets.js';

/** Makes one row a stop for the Tab key: the one that last had the focus, or else the first that can be seen. */
export class TabStop {
  /** The cells whose `tabindex` is ours. One that the template sets is left alone. */
  private readonly managed = new WeakSet<Element>();
  private stop: Row | undefined = undefined;
  private visited: Row | undefined = undefined;
  /** Puts back within reach the rows that a press of Tab is to pass by. */
  private readonly screened = new DisposeBag();

  constructor(private readonly host: ListHost) {}

  start(): DisposeBag {
    const { host } = this;
    this.didRender(host.list?.rows.all ?? []);
    return new DisposeBag(
      host.renders.subscribe((arrived) => this.didRender(arrived)),
      host.shifts.subscribe(() => this.choose()),
      forwardKeys(host.container.ownerDocument, weakReference(this)),
      listen(host.container, ['focusin'], (event) => this.onFocus(hitOf(host, event)?.row)),
      this.screened,
      () => this.end(),
    );
  }

  private end(): void {
    for (const cell of this.host.container.children) {
      if (this.managed.delete(cell)) cell.removeAttribute('tabindex');
    }
    this.stop = this.visited = undefined;
  }

  private didRender(arrived: readonly Row[]): void {
    for (const { cell, kind } of arrived) {
      if (kind.isHeader || cell.hasAttribute('tabindex')) continue;
      cell.tabIndex = -1;
      this.managed.add(cell);
    }
    this.choose();
  }

  /** Just before the browser looks for the next stop, which may be in this list. */
  onKey({ key }: KeyboardEvent): void {
    const { list } = this.host;
    this.screened.clear();
    if (key !== 'Tab' || !list || list.focusedRow()) return;
    // A row may have been hidden or disabled since the last render.
    this.choose();
    // A button in a row that is only rendered to be ready would take the focus, and the view with it.
    const cells = list.rows.all
      .filter((row) => row !== this.stop && !isInView(list, row) && !isSticky(list, row) && !row.cell.inert)
      .map(({ cell }) => cell);
    if (cells.length === 0) return;
    for (const cell of cells) cell.inert = true;
    const timer = setTimeout(() => this.screened.clear());
    this.screened.insert(() => {
      clearTimeout(timer);
      for (const cell of cells) cell.inert = false;
    });
  }

  private onFocus(row: Row | undefined): void {
    this.screened.clear();
    if (!row) return;
    this.visited = row;
    this.setStop(row);
  }

  private choose(): void {
    const { list } = this.host;
    const { visited } = this;
    if (!list) return;
    const isKept = visited && list.rows.all[visited.position] === visited && isReachable(visited);
    this.setStop(isKept && (list.focusedRow() === visited || isInView(list, visited)) ? visited : firstInView(list));
  }

  private setStop(row: Row | undefined): void {
    const { stop, managed } = this;
    if (row === stop) return;
    if (stop && managed.has(stop.cell)) stop.cell.tabIndex = -1;
    if (row && managed.has(row.cell)) row.cell.tabIndex = 0;
    this.stop = row;
  }
}

/** The page must not keep a list alive that is no longer on it. */
function forwardKeys(page: Document, tabStop: Reference<TabStop>): () => void {
  const onKey = (event: KeyboardEvent): void => {
    const target = tabStop.deref();
    if (target) target.onKey(event);
    else stop();
  };
  const stop = listen(page, ['keydown'], onKey, true);
  return stop;
}

function isInView({ presenter }: List, { line }: Row): boolean {
  const [start, end] = presenter.linesInView?.() ?? [0, Infinity];
  return line >= start && line < end;
}

function firstInView({ presenter, rows: { all } }: List): Row | undefined {
  const [start] = presenter.linesInView?.() ?? [0];
  const first = all.find((row) => row.line >= start && isReachable(row)) ?? all.findLast(isReachable);
  // Where the whole list is invisible, no row can be told from another.
  return first ?? all.find((row) => !row.kind.isHeader);
}

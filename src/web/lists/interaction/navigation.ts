import { DisposeBag } from '../../../disposables/containers.js';
import { listen } from '../../dom/listen.js';
import type { ListHost } from '../rendering/host.js';
import type { List } from '../rendering/list.js';
import type { Row } from '../rendering/row.js';
import { TabStop } from './tab-stop.js';
import { hasModifier, hitOf, isReachable, rowForKey, sidewaysStep, verticalStep } from './targets.js';

/** Moves the focus among a list's rows, while any of its events is wanted. */
export class Navigation {
  private users = 0;
  private readonly bag = new DisposeBag();
  /** The row that had the focus when the user asked for a change, and where the focus belongs after it. */
  private request: { readonly row: Row; readonly follow: (list: List) => void } | undefined = undefined;

  constructor(private readonly host: ListHost) {}

  /** Keeps navigation on until the result is called. */
  retain(): () => void {
    if (this.users++ === 0) this.start();
    return () => {
      if (--this.users === 0) this.bag.clear();
    };
  }

  /** If the model removes `row`, which has the focus, the focus passes to a neighbour. */
  followDeletion(row: Row): void {
    const { line } = row;
    this.expect(row, (list) => {
      if (list.rows.all[row.position] === row) return;
      this.request = undefined;
      const { activeElement, body } = row.cell.ownerDocument;
      if (activeElement === body) focusNear(list, Math.min(line, list.listing.length), 1);
    });
  }

  /** If the model moves `row`'s item to `line`, the focus goes with it, even when rows are reused by position. */
  followMove(row: Row, line: number): void {
    const { item } = row;
    this.expect(row, (list) => {
      const hasMoved = row.kind.key ? row.line === line : list.listing.valueAt(line) === item;
      if (!hasMoved) return;
      this.request = undefined;
      if (list.focusedRow() !== row) return;
      if (row.kind.key) reveal(list, row);
      else focusFrom(list, line, (at) => at + 1);
    });
  }

  private expect(row: Row, follow: (list: List) => void): void {
    this.request = this.host.list?.focusedRow() === row ? { row, follow } : undefined;
  }

  private start(): void {
    const { host, bag } = this;
    bag.insert(
      new TabStop(host).start(),
      host.renders.subscribe(() => host.list && this.request?.follow(host.list)),
      listen<KeyboardEvent>(host.container, ['keydown'], (event) => this.onKey(event)),
      listen(host.container, ['focusin'], (event) => {
        if (hitOf(host, event)?.row !== this.request?.row) this.request = undefined;
      }),
      () => {
        this.request = undefined;
      },
    );
  }

  private onKey(event: KeyboardEvent): void {
    const { list } = this.host;
    const row = hasModifier(event) ? undefined : rowForKey(this.host, event);
    if (!list || !row) return;
    const { presenter } = list;
    const [down, along] = [verticalStep(event), sidewaysStep(this.host, event)];
    const page = Number(event.key === 'PageDown') - Number(event.key === 'PageUp');
    const next = (line: number): number => (down ? presenter.lineFrom(line, down) : line + along);
    if (down || along) focusFrom(list, next(row.line), next);
    else if (page) focusNear(list, pageOrStep(presenter.pageFrom(row.line, page), row.line, page), page);
    else if (event.key === 'Home') focusNear(list, 0, 1);
    else if (event.key === 'End') focusNear(list, list.listing.length - 1, -1);
    else return;
    event.preventDefault();
  }
}

export function navigation(host: ListHost): Navigation {
  return new Navigation(host);
}

/** A row that is taller than the view must not stop the keys. */
function pageOrStep(line: number, from: number, step: number): number {
  return line === from ? from + step : line;
}

/** Focuses the first item from `line` on in the direction of `step`, or failing that, the first in the other. */
function focusNear(list: List, line: number, step: number): void {
  if (!focusFrom(list, line, (at) => at + step)) focusFrom(list, line - step, (at) => at - step);
}

/** Focuses the first item from `line` on, by way of `next`, that is neither hidden nor disabled, if there is one. */
function focusFrom(list: List, line: number, next: (line: number) => number): boolean {
  for (let at = line; at >= 0 && at < list.listing.length; at = next(at)) {
    if (list.listing.kindAt(at).isHeader) continue;
    if (!list.rows.at(at)) list.scrollTo(at, 'nearest');
    const row = list.rows.at(at);
    if (!row || !isReachable(row)) continue;
    row.cell.focus({ preventScroll: true });
    reveal(list, row);
    return true;
  }
  return false;
}

function reveal(list: List, { cell, line }: Row): void {
  list.scrollTo(line, 'nearest');
  // The list's scroller may be out of view itself. A row that is still sliding would mislead the browser.
  if (!cell.getAnimations?.().length) cell.scrollIntoView?.({ block: 'nearest' });
}

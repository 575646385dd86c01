import { DisposeBag } from '../../../disposables/containers.js';
import { listen } from '../../dom/listen.js';
import type { ListHost } from '../rendering/host.js';
import type { List } from '../rendering/list.js';
import type { Row } from '../rendering/row.js';
import { arrowStep, hasModifier, rowForKey } from './targets.js';

/** Makes a list one stop for the Tab key, and moves the focus among its rows, while any of its events is wanted. */
export class Navigation {
  private users = 0;
  private readonly bag = new DisposeBag();
  /** The cells whose `tabindex` is ours. One that the template sets is left alone. */
  private readonly managed = new WeakSet<Element>();
  private tabStop: HTMLElement | undefined = undefined;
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
      if (row.cell.isConnected) return;
      this.request = undefined;
      const { activeElement, body } = row.cell.ownerDocument;
      if (activeElement === body && !focusItem(list, line, 1)) focusItem(list, line - 1, -1);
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
      if (row.kind.key) list.reveal(line)?.cell.scrollIntoView({ block: 'nearest' });
      else focusItem(list, line, 1);
    });
  }

  private expect(row: Row, follow: (list: List) => void): void {
    this.request = this.host.list?.focusedRow() === row ? { row, follow } : undefined;
  }

  private start(): void {
    const { host, bag } = this;
    this.didRender(host.list?.rows.all ?? []);
    bag.insert(
      host.renders.subscribe((arrived) => this.didRender(arrived)),
      listen<KeyboardEvent>(host.container, ['keydown'], (event) => this.onKey(event)),
      listen(host.container, ['focusin'], ({ target }) => this.onFocus(host.itemRowAt(target))),
      () => this.stop(),
    );
  }

  private stop(): void {
    for (const cell of this.host.container.children) {
      if (this.managed.delete(cell)) cell.removeAttribute('tabindex');
    }
    this.tabStop = this.request = undefined;
  }

  private didRender(arrived: readonly Row[]): void {
    const { list, container } = this.host;
    if (!list) return;
    for (const { cell, kind } of arrived) {
      if (kind.isHeader || cell.hasAttribute('tabindex')) continue;
      cell.tabIndex = -1;
      this.managed.add(cell);
    }
    if (this.tabStop?.parentNode !== container) this.setTabStop(list.rows.all.find((row) => !row.kind.isHeader)?.cell);
    this.request?.follow(list);
  }

  private onFocus(row: Row | undefined): void {
    if (row) this.setTabStop(row.cell);
    if (row !== this.request?.row) this.request = undefined;
  }

  private setTabStop(cell: HTMLElement | undefined): void {
    if (this.tabStop && this.managed.has(this.tabStop)) this.tabStop.tabIndex = -1;
    if (cell && this.managed.has(cell)) cell.tabIndex = 0;
    this.tabStop = cell;
  }

  private onKey(event: KeyboardEvent): void {
    const { list } = this.host;
    const row = hasModifier(event) ? undefined : rowForKey(this.host, event);
    if (!list || !row) return;
    const step = arrowStep(event);
    if (step !== 0) focusItem(list, row.line + step, step);
    else if (event.key === 'Home') focusItem(list, 0, 1);
    else if (event.key === 'End') focusItem(list, list.listing.length - 1, -1);
    else return;
    event.preventDefault();
  }
}

export function navigation(host: ListHost): Navigation {
  return new Navigation(host);
}

/** Focuses the first item from `line` on in the direction of `step`, past headers and hidden rows, if there is one. */
function focusItem(list: List, line: number, step: number): boolean {
  for (let at = line; at >= 0 && at < list.listing.length; at += step) {
    if (list.listing.kindAt(at).isHeader) continue;
    const cell = list.reveal(at)?.cell;
    if (cell?.getClientRects().length === 0) continue;
    cell?.focus({ preventScroll: true });
    cell?.scrollIntoView({ block: 'nearest' });
    return true;
  }
  return false;
}

import { countOf } from '../model/listing.js';
import type { Row } from '../rendering/row.js';
import type { Effect, Stage } from '../rendering/stage.js';
import { isContent } from './spacers.js';

const IN_A_SET = /^(article|comment|listitem|menuitem(checkbox|radio)?|option|radio|tab|treeitem)$/;
const IMPLICIT_ROLES: Readonly<Record<string, string>> = { li: 'listitem', tr: 'row', article: 'article' };
const TABLE = 'table, [role=table], [role=grid], [role=treegrid]';
const TABLE_ROW = 'tr, [role=row]';

/** Tells the browser and assistive technology where each row stands in the whole list, which they cannot count. */
export class Labels implements Effect {
  /** The attributes that were set here. One that the user sets is left alone. */
  private readonly owned = new WeakMap<Element, string[]>();
  private table: Element | null = null;
  /** The listing that the rows were last labelled for. Until it changes, only new rows need labels. */
  private labelled: unknown = undefined;
  private areHeadersNumbered = false;

  constructor(private readonly stage: Stage) {}

  didRender(arrived: readonly Row[]): void {
    const { listing, rows, container } = this.stage;
    const stale = listing === this.labelled ? arrived : rows.all;
    this.labelled = listing;
    const count = countOf(listing, false);
    for (const { cell, kind, line } of stale) {
      if (kind.isHeader || !IN_A_SET.test(roleOf(cell))) continue;
      this.set(cell, 'aria-posinset', listing.indexAt(line) + 1);
      this.set(cell, 'aria-setsize', count);
    }
    if (container.localName === 'ol') this.numberItems(container as HTMLOListElement);
    if (this.table || stale.some(({ cell }) => roleOf(cell) === 'row')) this.numberRows();
  }

  dispose(): void {
    for (const element of [this.table, ...this.stage.rows.all.map(({ cell }) => cell)]) this.clear(element);
  }

  private numberItems(list: HTMLOListElement): void {
    const { listing, rows } = this.stage;
    const header = rows.all.find(({ kind }) => kind.isHeader);
    if (header) this.areHeadersNumbered = header.cell.localName === 'li';
    const [ahead, behind] = this.countOthers([...list.children].filter(({ localName }) => localName === 'li'));
    const count = ahead + behind + (this.areHeadersNumbered ? listing.length : countOf(listing, false));
    const first = list.reversed && !list.hasAttribute('start') ? count : list.start;
    for (const { cell, line } of rows.all) {
      const place = ahead + (this.areHeadersNumbered ? line : listing.indexAt(line));
      if (cell.localName === 'li') this.set(cell, 'value', list.reversed ? first - place : first + place);
    }
  }

  private numberRows(): void {
    const { listing, rows, container } = this.stage;
    const table = container.closest(TABLE);
    if (table !== this.table) this.clear(this.table);
    this.table = table;
    const all = [...(table?.querySelectorAll(TABLE_ROW) ?? [])].filter((row) => row.closest(TABLE) === table);
    const [ahead, behind] = this.countOthers(all);
    const header = rows.all.find(({ kind }) => kind.isHeader);
    if (header) this.areHeadersNumbered = roleOf(header.cell) === 'row';
    const count = this.areHeadersNumbered ? listing.length : countOf(listing, false);
    if (table) this.set(table, 'aria-rowcount', ahead + count + behind);
    for (const { cell, line } of rows.all) {
      const place = this.areHeadersNumbered ? line : listing.indexAt(line);
      if (roleOf(cell) === 'row') this.set(cell, 'aria-rowindex', ahead + place + 1);
    }
  }

  /** How many of `elements` are the user's own and come before the rows, and how many after. */
  private countOthers(elements: readonly Element[]): [number, number] {
    const cells = new Set<Element>(this.stage.rows.all.map(({ cell }) => cell));
    const counted = elements.filter((element) => cells.has(element) || isContent(element));
    const others = counted.filter((element) => !cells.has(element)).length;
    const first = counted.findIndex((element) => cells.has(element));
    return first < 0 ? [others, 0] : [first, others - first];
  }

  private set(element: Element, name: string, value: number): void {
    const names = this.owned.get(element) ?? [];
    const present = element.getAttribute(name);
    if (present === null && !names.includes(name)) this.owned.set(element, [...names, name]);
    else if (present === `${value}` || !names.includes(name)) return;
    element.setAttribute(name, `${value}`);
  }

  private clear(element: Element | null): void {
    if (!element) return;
    for (const name of this.owned.get(element) ?? []) element.removeAttribute(name);
    this.owned.delete(element);
  }
}

function roleOf(cell: Element): string {
  return cell.getAttribute('role')?.trim().split(/\s/)[0] || (IMPLICIT_ROLES[cell.localName] ?? '');
}

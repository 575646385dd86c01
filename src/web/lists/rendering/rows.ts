import { report } from '../../../kernel/hooks.js';
import { type Reference, weakReference } from '../../../kernel/weak.js';
import type { RowKind } from '../model/kind.js';
import { keyAt, type Listing, nameOf } from '../model/listing.js';
import { lastAtMost } from '../model/search.js';
import { Arranger } from './arrange.js';
import { cellMaker } from './cells.js';
import { Row } from './row.js';

/** A cell that an ended binding left on the page. It keeps no item and no callback alive. */
export interface Leftover {
  readonly cell: HTMLElement;
  readonly key: unknown;
  readonly type: unknown;
  readonly template: Reference<object>;
}

/** The rendered rows of one kind: headers and items do not share keys. */
class Register {
  readonly byKey = new Map<unknown, Row>();
  /** The rows whose key an earlier row has too. Those of the last update wait in `spares`, first row last. */
  readonly repeats = new Map<unknown, Row[]>();
  readonly spares = new Map<unknown, Row[]>();

  constructor(readonly makeCell: (type: unknown) => HTMLElement) {}

  beginUpdate(): void {
    if (this.spares.size + this.repeats.size === 0) return;
    this.spares.clear();
    for (const [key, rows] of this.repeats) this.spares.set(key, rows.reverse());
    this.repeats.clear();
  }
}

/** The rows in a container, which each update matches to lines by their keys. */
export class Rows {
  all: readonly Row[];
  /** That of the items, then that of any headers. */
  private readonly registers: readonly Register[];
  private readonly arranger: Arranger;
  private update = 0;
  /** The new rows since `takeArrivals`, or `undefined` if there has been no render. */
  private arrivals: Row[] | undefined = undefined;
  /** A virtual list renders one listing many times, but reports each of its duplicates once. */
  private readonly reportedKeys = new WeakMap<Listing, Set<unknown>>();

  /** Takes over `leftovers`. One that has the same template and key as a new row becomes that row. */
  constructor(
    private readonly container: Element,
    private readonly kinds: readonly RowKind[],
    leftovers: readonly Leftover[],
  ) {
    this.arranger = new Arranger(container);
    this.registers = kinds.map((kind) => new Register(cellMaker(kind, container)));
    this.all = leftovers
      .filter(({ cell }) => cell.parentNode === container)
      .map(({ cell, key, type, template }, position) => {
        const kind = kinds.find((each) => each.template === template.deref());
        const row = new Row(kind ?? kinds[0], key, type, cell);
        row.position = position;
        if (kind) this.registerOf(kind).byKey.set(key, row);
        return row;
      });
  }

  /** Renders `lines` of `listing`, or all of it. `keys` has the keys of some lines, which need not be asked for again. */
  render(listing: Listing, lines?: readonly number[], keys?: ReadonlyMap<number, unknown>): void {
    const before = this.all;
    this.arrivals ??= [];
    const earlier = this.arrivals.length;
    const after = this.match(listing, lines, keys, this.arrivals);
    const areAllKept = after.length - (this.arrivals.length - earlier) === before.length && this.update > 1;
    const departed = areAllKept ? [] : before.filter((row) => row.update !== this.update);

    // User code runs first, so that it never sees the children half arranged.
    for (const row of departed) this.forget(row);
    for (const row of after) row.show(listing);
    this.arranger.arrange(before, after, departed);

    for (let position = 0; position < after.length; position++) after[position].position = position;
    this.all = after;
  }

  /** The rows that are new since the last call, or `undefined` if nothing has been rendered since. */
  takeArrivals(): Row[] | undefined {
    const { arrivals } = this;
    this.arrivals = undefined;
    return arrivals?.filter((row) => row.position >= 0);
  }

  /** The row on `line`, if that is rendered. */
  at(line: number): Row | undefined {
    const row = this.all[lastAtMost(this.all.length, (position) => this.all[position].line, line)];
    return row?.line === line ? row : undefined;
  }

  /** `row` itself, or the row that a change of type has put in its place, unless its item has gone. */
  heirOf(row: Row): Row | undefined {
    if (row.position >= 0) return row;
    return this.kinds.includes(row.kind) ? this.registerOf(row.kind).byKey.get(row.key) : undefined;
  }

  /** The row that `node` is in. */
  containing(node: Node | null): Row | undefined {
    let cell = node;
    while (cell && cell.parentNode !== this.container) cell = cell.parentNode;
    return cell ? this.all.find((row) => row.cell === cell) : undefined;
  }

  /** Empties every bag, and leaves the cells on the page. */
  release(): Leftover[] {
    const templates = new Map(this.kinds.map((kind) => [kind, weakReference(kind.template)]));
    for (const row of this.all) row.release();
    return this.all.map(({ cell, key, type, kind }) => ({
      cell,
      key: unlessObject(key),
      type: unlessObject(type),
      template: templates.get(kind) as Reference<object>,
    }));
  }

  /** Gives the row for each line, and adds those that are new to this binding to `arrived`. */
  private match(
    listing: Listing,
    lines: readonly number[] | undefined,
    keys: ReadonlyMap<number, unknown> | undefined,
    arrived: Row[],
  ): Row[] {
    this.update++;
    for (const register of this.registers) register.beginUpdate();
    const rows: Row[] = [];
    const { length } = lines ?? listing;
    for (let position = 0; position < length; position++) {
      const line = lines ? lines[position] : position;
      try {
        const row = this.rowFor(listing, line, keys?.has(line) ? keys.get(line) : keyAt(listing, line));
        if (row.update === 0) arrived.push(row);
        row.update = this.update;
        row.line = line;
        row.item = listing.valueAt(line);
        rows.push(row);
      } catch (error) {
        // With no key or no cell there can be no row, but the others are unharmed.
        report(error);
      }
    }
    return rows;
  }

  private rowFor(listing: Listing, line: number, key: unknown): Row {
    const kind = listing.kindAt(line);
    const { cellType } = kind;
    const type = cellType?.(listing.valueAt(line));
    const { byKey, repeats, spares, makeCell } = this.registerOf(kind);
    const holder = byKey.get(key);
    if (holder?.update !== this.update) {
      if (holder && (!cellType || Object.is(holder.type, type))) return holder;
      const row = new Row(kind, key, type, makeCell(type));
      byKey.set(key, row);
      return row;
    }

    this.reportDuplicate(listing, holder, line);
    const spare = spares.get(key)?.pop();
    const row = spare && Object.is(spare.type, type) ? spare : new Row(kind, key, type, makeCell(type));
    if (!repeats.get(key)?.push(row)) repeats.set(key, [row]);
    return row;
  }

  private reportDuplicate(listing: Listing, { kind, key, line: firstLine }: Row, line: number): void {
    const reported = this.reportedKeys.get(listing) ?? new Set();
    if (reported.has(key)) return;
    this.reportedKeys.set(listing, reported.add(key));
    const places = `${listing.describe(firstLine)} and at ${listing.describe(line)}`;
    report(new Error(`${kind.operator}: duplicate key ${nameOf(key)} at ${places}`));
  }

  private forget(row: Row): void {
    const { byKey } = this.registerOf(row.kind);
    if (byKey.get(row.key) === row) byKey.delete(row.key);
    row.release();
  }

  private registerOf(kind: RowKind): Register {
    return this.registers[kind.isHeader ? 1 : 0];
  }
}

/** An object is replaced by something that equals nothing, so that it is not kept alive. */
function unlessObject(value: unknown): unknown {
  return Object(value) === value ? Symbol() : value;
}

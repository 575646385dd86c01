import { report } from '../../../kernel/hooks.js';
import { keyAt, type Listing } from '../model/listing.js';
import { Arranger } from './arrange.js';
import { Row, type RowKind } from './row.js';

/** A cell that an ended binding left on the page. It keeps no item and no callback alive. */
export interface Leftover {
  readonly cell: HTMLElement;
  readonly key: unknown;
  readonly template: WeakRef<object>;
}

/** The rendered rows of one kind: headers and items do not share keys. */
class Register {
  readonly byKey = new Map<unknown, Row>();
  /** The rows whose key an earlier row has too. Those of the last update wait in `spares`, first row last. */
  readonly repeats = new Map<unknown, Row[]>();
  readonly spares = new Map<unknown, Row[]>();

  constructor(readonly makeCell: () => HTMLElement) {}

  beginUpdate(): void {
    this.spares.clear();
    for (const [key, rows] of this.repeats) this.spares.set(key, rows.reverse());
    this.repeats.clear();
  }
}

/** The rows in a container, which each update matches to lines by their keys. */
export class Rows {
  all: readonly Row[];
  private readonly registers: Map<RowKind, Register>;
  private readonly arranger: Arranger;
  private update = 0;
  /** A virtual list renders one listing many times, but reports each of its duplicates once. */
  private readonly reportedKeys = new WeakMap<Listing, Set<unknown>>();

  /** Takes over `leftovers`. One that has the same template and key as a new row becomes that row. */
  constructor(
    private readonly container: Element,
    kinds: readonly RowKind[],
    leftovers: readonly Leftover[],
  ) {
    this.arranger = new Arranger(container);
    this.registers = new Map(kinds.map((kind) => [kind, new Register(kind.cellMaker(container))]));
    this.all = leftovers
      .filter(({ cell }) => cell.parentNode === container)
      .map(({ cell, key, template }, position) => {
        const kind = kinds.find((each) => each.template === template.deref());
        const row = new Row(kind ?? kinds[0], key, cell);
        row.position = position;
        if (kind) this.registerOf(kind).byKey.set(key, row);
        return row;
      });
  }

  /** Renders `lines` of `listing`, or all of it, and returns the new rows. */
  render(listing: Listing, lines?: readonly number[]): Row[] {
    const before = this.all;
    const arrived: Row[] = [];
    const after = this.match(listing, lines, arrived);
    const areAllKept = after.length - arrived.length === before.length;
    const departed = areAllKept ? [] : before.filter((row) => row.update !== this.update);

    // User code runs first, so that it never sees the children half arranged.
    for (const row of departed) this.forget(row);
    for (const row of after) row.show();
    this.arranger.arrange(before, after, departed);

    for (let position = 0; position < after.length; position++) after[position].position = position;
    this.all = after;
    return arrived;
  }

  /** The row that `node` is in. */
  containing(node: Node | null): Row | undefined {
    let cell = node;
    while (cell && cell.parentNode !== this.container) cell = cell.parentNode;
    return cell ? this.all.find((row) => row.cell === cell) : undefined;
  }

  /** Empties every bag, and leaves the cells on the page. */
  release(): Leftover[] {
    const templates = new Map([...this.registers.keys()].map((kind) => [kind, new WeakRef(kind.template)]));
    for (const row of this.all) row.release();
    return this.all.map(({ cell, key, kind }) => ({
      cell,
      key: Object(key) === key ? Symbol() : key,
      template: templates.get(kind) as WeakRef<object>,
    }));
  }

  /** Gives the row for each line, and adds those that are new to this binding to `arrived`. */
  private match(listing: Listing, lines: readonly number[] | undefined, arrived: Row[]): Row[] {
    this.update++;
    for (const register of this.registers.values()) register.beginUpdate();
    const rows: Row[] = [];
    const { length } = lines ?? listing;
    for (let position = 0; position < length; position++) {
      const line = lines ? lines[position] : position;
      try {
        const row = this.rowFor(listing, line);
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

  private rowFor(listing: Listing, line: number): Row {
    const kind = listing.kindAt(line);
    const key = keyAt(listing, line);
    const { byKey, repeats, spares, makeCell } = this.registerOf(kind);
    const holder = byKey.get(key);
    if (!holder) {
      const row = new Row(kind, key, makeCell());
      byKey.set(key, row);
      return row;
    }
    if (holder.update !== this.update) return holder;

    this.reportDuplicate(listing, holder, line);
    const row = spares.get(key)?.pop() ?? new Row(kind, key, makeCell());
    if (!repeats.get(key)?.push(row)) repeats.set(key, [row]);
    return row;
  }

  private reportDuplicate(listing: Listing, { kind, key, line: firstLine }: Row, line: number): void {
    const reported = this.reportedKeys.get(listing) ?? new Set();
    if (reported.has(key)) return;
    this.reportedKeys.set(listing, reported.add(key));
    const name = Object(key) === key ? '(an object)' : `'${String(key)}'`;
    const places = `${listing.describe(firstLine)} and at ${listing.describe(line)}`;
    report(new Error(`${kind.operator}: duplicate key ${name} at ${places}`));
  }

  private forget(row: Row): void {
    const { byKey } = this.registerOf(row.kind);
    if (byKey.get(row.key) === row) byKey.delete(row.key);
    row.release();
  }

  private registerOf(kind: RowKind): Register {
    return this.registers.get(kind) as Register;
  }
}

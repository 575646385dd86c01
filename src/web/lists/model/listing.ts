import { misuse } from '../../../kernel/arguments.js';
import type { RowKind } from './kind.js';
import { lastAtMost } from './search.js';
import type { IndexPath, ItemMovedEvent } from './types.js';

/** One array from the model, read as numbered lines. A line is an item, or a section's header. */
export interface Listing {
  readonly length: number;
  /** In ascending order. */
  readonly headerLines: readonly number[];
  kindAt(line: number): RowKind;
  /** The item, or a header's section. */
  valueAt(line: number): unknown;
  /** An item's index among all items, or a header's among the sections. */
  indexAt(line: number): number;
  /** The line of the item that has `index` among all items. */
  lineOf(index: number): number;
  /** The line's place, for an error message. */
  describe(line: number): string;
  /** What it means to carry the item on line `from` just past line `to`. */
  move(from: number, to: number): ItemMovedEvent;
}

export function keyAt(listing: Listing, line: number): unknown {
  const { key } = listing.kindAt(line);
  return key ? key(listing.valueAt(line)) : listing.indexAt(line);
}

/** A key, for an error message. */
export function nameOf(key: unknown): string {
  return Object(key) === key ? '(an object)' : `'${String(key)}'`;
}

/** How many headers or items there are. */
export function countOf({ length, headerLines }: Listing, isHeader: boolean): number {
  return isHeader ? headerLines.length : length - headerLines.length;
}

/** The line of the header that `line` comes under, if there are sections. */
export function headerOver({ headerLines }: Listing, line: number): number | undefined {
  return headerLines[lastAtMost(headerLines.length, (section) => headerLines[section], line)];
}

function checkArray(operator: string, name: string, value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) throw misuse(operator, name, 'an array', value);
  return value;
}

/** Does not copy its array, so that a virtual list's update costs the same at any length. */
export class FlatListing implements Listing {
  readonly headerLines: readonly number[] = [];
  private readonly items: readonly unknown[];

  constructor(
    private readonly kind: RowKind,
    items: unknown,
  ) {
    this.items = checkArray(kind.operator, 'each element', items);
  }

  get length(): number {
    return this.items.length;
  }

  kindAt(): RowKind {
    return this.kind;
  }

  valueAt(line: number): unknown {
    return this.items[line];
  }

  indexAt(line: number): number {
    return line;
  }

  lineOf(index: number): number {
    return index;
  }

  describe(line: number): string {
    return `index ${line}`;
  }

  move(sourceIndex: number, destinationIndex: number): ItemMovedEvent {
    return { sourceIndex, destinationIndex };
  }
}

/** Each section is a header line, then a line for each of its items. */
export class SectionedListing implements Listing {
  readonly length: number = 0;
  readonly headerLines: number[] = [];
  private readonly sections: readonly unknown[];
  private readonly items: (readonly unknown[])[] = [];

  constructor(
    private readonly headerKind: RowKind,
    private readonly itemKind: RowKind,
    itemsOf: (section: never) => unknown,
    sections: unknown,
  ) {
    this.sections = checkArray('sections', 'each element', sections);
    for (const section of this.sections) {
      const items = checkArray('sections', `the items of section ${this.items.length}`, itemsOf(section as never));
      this.items.push(items);
      this.headerLines.push(this.length);
      this.length += 1 + items.length;
    }
  }

  kindAt(line: number): RowKind {
    return this.pathAt(line).row < 0 ? this.headerKind : this.itemKind;
  }

  valueAt(line: number): unknown {
    const { section, row } = this.pathAt(line);
    return row < 0 ? this.sections[section] : this.items[section][row];
  }

  indexAt(line: number): number {
    const { section, row } = this.pathAt(line);
    return row < 0 ? section : line - section - 1;
  }

  lineOf(index: number): number {
    const { headerLines } = this;
    return index + 1 + lastAtMost(headerLines.length, (section) => headerLines[section] - section, index);
  }

  describe(line: number): string {
    const { section, row } = this.pathAt(line);
    return row < 0 ? `section ${section}` : `section ${section}, row ${row}`;
  }

  move(from: number, to: number): ItemMovedEvent {
    // The line that the item will follow.
    const leader = to > from ? to : to - 1;
    const { section, row } = this.pathAt(leader);
    const sourcePath = this.pathAt(from);
    const vacated = leader >= from ? 1 : 0;
    return {
      sourceIndex: this.indexAt(from),
      destinationIndex: leader - section - vacated,
      sourcePath,
      destinationPath: { section, row: row + 1 - (section === sourcePath.section ? vacated : 0) },
    };
  }

  /** A header is its section's row -1. */
  private pathAt(line: number): IndexPath {
    const { headerLines } = this;
    const section = lastAtMost(headerLines.length, (each) => headerLines[each], line);
    return { section, row: line - headerLines[section] - 1 };
  }
}

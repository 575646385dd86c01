import { DisposeBag } from '../../../disposables/containers.js';
import { report } from '../../../kernel/hooks.js';
import { NONE } from '../../../kernel/values.js';
import type { RowKind } from '../model/kind.js';
import { countOf, type Listing } from '../model/listing.js';

/** One child of the container, and the item that it shows. */
export class Row {
  /** The newest item under this row's key. */
  item: unknown = undefined;
  /** Where it is in the listing. */
  line = -1;
  /** Where it is among the rendered rows, or -1 before it is placed and after it has gone. */
  position = -1;
  /** The last update that wanted it, counting from 1. */
  update = 0;
  /** The item that `configure` last ran to its end with, and the index and count that `place` did. */
  private shown: unknown = NONE;
  private index = -1;
  private count = -1;
  private bag: DisposeBag | undefined = undefined;

  constructor(
    readonly kind: RowKind,
    readonly key: unknown,
    readonly type: unknown,
    readonly cell: HTMLElement,
  ) {}

  /** Brings the cell up to date. A callback that fails is tried again by the next update. */
  show(listing: Listing): void {
    try {
      this.configure();
      if (this.kind.place) this.place(listing.indexAt(this.line), countOf(listing, this.kind.isHeader));
    } catch (error) {
      report(error);
    }
  }

  /** Ends what `configure` started. */
  release(): void {
    this.bag?.dispose();
  }

  private configure(): void {
    const { item } = this;
    const { equals, configure } = this.kind;
    if (equals ? this.shown !== NONE && equals(this.shown, item) : Object.is(this.shown, item)) return;
    this.shown = NONE;
    if (this.bag) this.bag.clear();
    else this.bag = new DisposeBag();
    configure?.(this.cell, item, this.bag);
    this.shown = item;
  }

  private place(index: number, count: number): void {
    if (index === this.index && count === this.count) return;
    const { place } = this.kind;
    this.index = -1;
    place?.(this.cell, index, count);
    this.index = index;
    this.count = count;
  }
}

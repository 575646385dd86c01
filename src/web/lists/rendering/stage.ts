import type { RowKind } from '../model/kind.js';
import type { Listing } from '../model/listing.js';
import type { Alignment } from '../model/types.js';
import type { Row } from './row.js';
import type { Rows } from './rows.js';

/** What a binding needs of the user's options, checked. */
export interface Layout {
  /** That of the items, then that of any headers. */
  readonly kinds: readonly RowKind[];
  readonly hasStickyHeaders?: boolean;
  read(element: unknown): Listing;
  present(stage: Stage): Presenter;
  readonly effects: readonly ((stage: Stage) => Effect)[];
  didRender?(container: Element): void;
}

/** A live binding, as its presenter and its effects see it. */
export interface Stage {
  readonly container: HTMLElement;
  readonly layout: Layout;
  readonly rows: Rows;
  /** The listing that the rows show. */
  readonly listing: Listing;
  /** The rows that the user is busy with, which must stay even when out of view. */
  rowsInUse(): Row[];
  /** Runs `job`, which may render, when no other is running. Then tells everybody what it rendered. */
  perform(job: () => void): void;
}

/** Decides which lines are rendered, and knows where they all are. */
export interface Presenter {
  /** How many items stand side by side. */
  readonly columns: number;
  /** The first line that is wholly in view and the one after the last, where only those near the view are rendered. */
  linesInView?(): readonly [start: number, end: number];
  /** Whether a rendered line stands in its place, where some are kept though out of view. */
  isInPlace?(line: number): boolean;
  /** Renders the stage's listing, which takes the place of `previous`. */
  show(previous: Listing): void;
  /** Renders for a scroll whose event has not come yet. */
  keepUp?(): void;
  /** Scrolls to `line`, which is rendered afterwards. */
  scrollTo(line: number, align: Alignment): void;
  /** The line straight below `line` if `step` is 1, or above it if -1. It may be past an end. */
  lineFrom(line: number, step: number): number;
  /** The line one view below `line` if `step` is 1, or above it if -1, or the furthest that there is. */
  pageFrom(line: number, step: number): number;
  dispose?(): void;
}

/** Something that is done to the rows, besides rendering them. */
export interface Effect {
  /** A new listing is about to be rendered. */
  willShow?(): void;
  /** The rows have been rendered, for a new listing or for a scroll. */
  didRender(arrived: readonly Row[]): void;
  dispose(): void;
}

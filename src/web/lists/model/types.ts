import type { DisposeBag } from '../../../disposables/containers.js';

/** How to make, identify and fill the elements that show values of type `T`. */
export interface RowOptions<T, Cell extends Element = HTMLElement> {
  /** What identifies an item from one array to the next. Without it, rows are reused by position. */
  readonly key?: ((item: T) => unknown) | undefined;
  /** A `<template>` that holds one element, or a function that makes a new element. */
  readonly template: HTMLTemplateElement | (() => Cell);
  /** Fills a row that is new or whose item has changed. `bag` is emptied before each run, and when the row goes. */
  readonly configure?: ((cell: Cell, item: T, bag: DisposeBag) => void) | undefined;
  /** Whether a row that shows `shown` also shows `next`. The default is `Object.is`. */
  readonly equals?: ((shown: T, next: T) => boolean) | undefined;
}

/** What `items` takes. */
export interface ItemsOptions<T, Cell extends Element = HTMLElement> extends RowOptions<T, Cell> {
  /** Renders only the rows in view. Each is `rowHeight` pixels tall. */
  readonly virtual?: { readonly rowHeight: number } | undefined;
}

/** What `sections` takes: the options of `items` for the rows, and the same again for the headers. */
export interface SectionsOptions<Section, T, Cell extends Element = HTMLElement, Header extends Element = HTMLElement>
  extends ItemsOptions<T, Cell> {
  /** The element that stands before each section's rows. */
  readonly header: RowOptions<Section, Header>;
  /** A section's items. The default reads its `items` property. */
  readonly items?: ((section: Section) => readonly T[]) | undefined;
}

/** What a select's `options` takes. */
export interface SelectOptions<T> {
  /** What identifies an item, and becomes its option's `value`. The default is the item itself. */
  readonly key?: ((item: T) => string | number) | undefined;
  /** The option's text. The default is the item, as a string. */
  readonly title?: ((item: T) => string) | undefined;
}

/** A place in a list of sections. */
export interface IndexPath {
  /** The index of the section. */
  readonly section: number;
  /** The index among that section's items. */
  readonly row: number;
}

/** The user's wish to move an item: take it out at the source, then put it in at the destination. */
export interface ItemMovedEvent {
  /** The item's index now. */
  readonly sourceIndex: number;
  /** The item's index after the move. */
  readonly destinationIndex: number;
  /** With `sections`, the item's place now. */
  readonly sourcePath?: IndexPath;
  /** With `sections`, the item's place after the move. */
  readonly destinationPath?: IndexPath;
}

/** A new row, configured and in place, that has not been painted yet. */
export interface WillDisplayCellEvent<T = unknown> {
  /** The row's element. */
  readonly cell: HTMLElement;
  /** The item's index. */
  readonly index: number;
  /** The item that the row shows. */
  readonly item: T;
}

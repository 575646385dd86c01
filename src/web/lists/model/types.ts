import type { DisposeBag } from '../../../disposables/containers.js';
import type * as Dom from '../../dom/types.js';

/** How to make, identify and fill the elements that show values of type `T`. `Type` is what `cellType` gives. */
export interface RowOptions<T, Cell extends Dom.Element = Dom.HTMLElement, Type = string> {
  /** What identifies an item from one array to the next. Without it, rows are reused by position. */
  readonly key?: ((item: T) => unknown) | undefined;
  /** Which sort of row an item needs. A row whose type changes is made anew. */
  readonly cellType?: ((item: T) => Type) | undefined;
  /** A `<template>` that holds one element, or a function that makes a new element, given the item's `cellType`. */
  // Written as a method, so that the function may name a narrower type than the default.
  readonly template: Dom.HTMLTemplateElement | { make(type: Type): Cell }['make'];
  /** Fills a row that is new or whose item has changed. `bag` is emptied before each run, and when the row goes. */
  readonly configure?: ((cell: Cell, item: T, bag: DisposeBag) => void) | undefined;
  /** Tells a row where it is: when it is new, and whenever its index or the number of items changes. */
  readonly place?: ((cell: Cell, index: number, count: number) => void) | undefined;
  /** Whether a row that shows `shown` also shows `next`. The default is `Object.is`. */
  readonly equals?: ((shown: T, next: T) => boolean) | undefined;
}

/** What `items` takes. */
export interface ItemsOptions<T, Cell extends Dom.Element = Dom.HTMLElement, Type = string>
  extends RowOptions<T, Cell, Type> {
  /** Renders only the rows in view. */
  readonly virtual?: VirtualOptions | undefined;
  /** Whether rows slide, fade in and fade out, and for how many milliseconds. The default duration is 200. */
  readonly animate?: boolean | { readonly duration?: number | undefined } | undefined;
  /** Whether the user may select an item. */
  readonly canSelect?: ((item: T) => boolean) | undefined;
  /** Whether the user may ask to delete an item. */
  readonly canDelete?: ((item: T) => boolean) | undefined;
  /** Whether the user may ask to move an item. */
  readonly canMove?: ((item: T) => boolean) | undefined;
}

/** How a virtual list is laid out. Give `rowHeight` or `estimatedRowHeight`. */
export interface VirtualOptions {
  /** The height that every row and header is given, in pixels. */
  readonly rowHeight?: number | undefined;
  /** Lets rows have any height. One that has not been shown yet is taken to have this many pixels. */
  readonly estimatedRowHeight?: number | undefined;
  /** How many items stand side by side. */
  readonly columns?: number | undefined;
  /** With `'end'`, the list starts at its end, and stays there as rows arrive unless the reader has scrolled away. */
  readonly anchor?: 'start' | 'end' | undefined;
}

/** What `sections` takes: the options of `items` for the rows, and the same again for the headers. */
export interface SectionsOptions<
  Section,
  T,
  Cell extends Dom.Element = Dom.HTMLElement,
  Header extends Dom.Element = Dom.HTMLElement,
  Type = string,
> extends ItemsOptions<T, Cell, Type> {
  /** The element that stands before each section's rows. */
  readonly header: RowOptions<Section, Header>;
  /** A section's items. The default reads its `items` property. */
  readonly items?: ((section: Section) => readonly T[]) | undefined;
  /** Keeps the current section's header in view. */
  readonly stickyHeaders?: boolean | undefined;
}

/** Where in the view a row goes. `'nearest'` scrolls as little as will show it. */
export type Alignment = 'start' | 'center' | 'end' | 'nearest';

/** The row that `scrollTo` shows, by its item's index or key, and where. The default is `'start'`. */
export type ScrollTarget = ({ readonly index: number } | { readonly key: unknown }) & {
  readonly align?: Alignment | undefined;
};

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
  readonly cell: Dom.HTMLElement;
  /** The item's index. */
  readonly index: number;
  /** The item that the row shows. */
  readonly item: T;
}

import { checkFunction, checkOptions, misuse } from '../../kernel/arguments.js';
import { choicesDidChange } from '../fields/choices.js';
import { FlatListing, type Listing, SectionedListing } from './model/listing.js';
import type { ItemsOptions, SectionsOptions, SelectOptions } from './model/types.js';
import { RowKind } from './rendering/row.js';

/** What a binding needs of the user's options, checked. */
export interface Layout {
  readonly kinds: readonly RowKind[];
  /** Set for a virtual list. */
  readonly rowHeight?: number | undefined;
  read(element: unknown): Listing;
  didRender?(container: Element): void;
}

export function itemsLayout<T, Cell extends Element>(options: ItemsOptions<T, Cell>, operator = 'items'): Layout {
  const kind = new RowKind(operator, options);
  const rowHeight = rowHeightOf(operator, options.virtual);
  return { kinds: [kind], rowHeight, read: (items) => new FlatListing(kind, items) };
}

export function sectionsLayout<Section, T, Cell extends Element, Header extends Element>(
  options: SectionsOptions<Section, T, Cell, Header>,
): Layout {
  const itemKind = new RowKind('sections', options);
  const headerKind = new RowKind('sections (header)', options.header, true);
  const { items = (section: { items?: unknown } | undefined): unknown => section?.items, virtual } = options;
  checkFunction('sections', 'items', items);
  return {
    kinds: [itemKind, headerKind],
    rowHeight: rowHeightOf('sections', virtual),
    read: (sections) => new SectionedListing(headerKind, itemKind, items, sections),
  };
}

export function optionsLayout<T>(options: SelectOptions<T>): Layout {
  const { key = String, title = String } = checkOptions('options', options);
  checkFunction('options', 'key', key);
  checkFunction('options', 'title', title);
  const valueFor = (item: T): string => String(key(item));
  const configure = (option: HTMLOptionElement, item: T): void => {
    option.value = valueFor(item);
    option.textContent = title(item);
  };
  const didRender = (container: Element): void => {
    const select = container.closest('select');
    if (select) choicesDidChange(select);
  };
  return { ...itemsLayout({ key: valueFor, template: makeOption, configure }, 'options'), didRender };
}

function makeOption(): HTMLOptionElement {
  return document.createElement('option');
}

function rowHeightOf(operator: string, virtual: { readonly rowHeight: number } | undefined): number | undefined {
  if (virtual === undefined) return undefined;
  const rowHeight = virtual?.rowHeight;
  if (Number.isFinite(rowHeight) && rowHeight >= 1) return rowHeight;
  throw misuse(operator, 'virtual.rowHeight', 'a number of pixels, 1 or more', rowHeight);
}

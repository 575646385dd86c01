import { report } from '../../../kernel/hooks.js';
import type { Permission } from '../model/kind.js';
import { hostAround, type ListHost } from '../rendering/host.js';
import type { Row } from '../rendering/row.js';
import { styleOf } from '../rendering/scroller.js';

/** Controls that take only Enter and Space, and leave the other keys to their row. */
const SIMPLE_CONTROLS = 'button, a[href], summary, input:is([type=checkbox], [type=button], [type=submit])';
const EDITORS = 'input, textarea, select, audio, video, [contenteditable]:not([contenteditable=false])';
const CONTROLS = `${SIMPLE_CONTROLS}, ${EDITORS}, area[href], [data-delete]`;
const WIDGET_ROLES =
  /\b(button|checkbox|combobox|grid|link|listbox|menu(bar|item(checkbox|radio)?)?|option|radio(group)?|scrollbar|searchbox|slider|spinbutton|switch|tab(list)?|textbox|tree(grid|item)?)\b/i;

/** What an event passed through on its way into an item's row. */
export interface Hit {
  readonly row: Row;
  /** The elements between the target and the row, innermost first, without those in the row of another list. */
  readonly own: readonly Element[];
  /** All of them. */
  readonly parts: readonly Element[];
  /** The lists inside the row whose rows it went into. */
  readonly innerLists: readonly ListHost[];
}

/** The item's row that `event` is in. It goes by the event's path, which leads into shadow roots. */
export function hitOf(host: ListHost, event: Event): Hit | undefined {
  const path = event.composedPath() as Element[];
  const depth = path.findIndex((node) => node.parentNode === host.container);
  const row = host.list?.rows.containing(path[depth]);
  if (!row || row.kind.isHeader) return undefined;
  const parts = path.slice(0, depth).filter((node) => node.matches);
  const hosts = parts.map(hostAround);
  const own = parts.slice(hosts.findLastIndex(Boolean) + 1);
  return { row, own, parts, innerLists: hosts.filter((inner) => inner !== undefined) };
}

/** Whether a click is meant for a control inside the row. */
export function isForControl({ parts }: Hit): boolean {
  return parts.some(
    (part) =>
      part.matches(CONTROLS) ||
      WIDGET_ROLES.test(part.getAttribute('role') ?? '') ||
      (part.localName === 'label' && (part as HTMLLabelElement).control),
  );
}

/** The row that a key press is meant for. A field keeps its keys, and so does a handler that prevents the default. */
export function rowForKey(host: ListHost, event: KeyboardEvent): Row | undefined {
  const hit = event.defaultPrevented || event.isComposing ? undefined : hitOf(host, event);
  if (!hit || hit.innerLists.length > 0) return undefined;
  const target = hit.parts[0] ?? hit.row.cell;
  return target.matches(SIMPLE_CONTROLS) || (target === hit.row.cell && !target.matches(EDITORS)) ? hit.row : undefined;
}

/** The elements in `root` that match `selector`: in shadow roots too, but not in the rows of other lists. */
export function ownParts(root: ParentNode, selector: string): Element[] {
  const { children, shadowRoot } = root as Element;
  return [...children, ...(shadowRoot?.children ?? [])]
    .filter((child) => !hostAround(child))
    .flatMap((child) => (child.matches(selector) ? [child] : ownParts(child, selector)));
}

export function isDisabled(element: Element): boolean {
  return element.matches(':disabled, [disabled]') || element.closest('[aria-disabled=true], [inert]') !== null;
}

/** Whether the focus may stop at `row`. */
export function isReachable({ cell, kind }: Row): boolean {
  if (kind.isHeader || cell.matches(':disabled, [disabled], [aria-disabled=true], [inert]')) return false;
  const { display, visibility } = styleOf(cell);
  return display !== 'none' && visibility !== 'hidden' && visibility !== 'collapse';
}

/** Whether the user may do that to `row`. A predicate that throws says no. */
export function allows({ cell, kind, item }: Row, permission: Permission): boolean {
  const predicate = kind[permission];
  try {
    return !isDisabled(cell) && (!predicate || Boolean(predicate(item)));
  } catch (error) {
    report(error);
    return false;
  }
}

export function hasModifier(event: KeyboardEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}

/** 1 for the down arrow, -1 for the up arrow, and otherwise 0. */
export function verticalStep({ key }: KeyboardEvent): number {
  return Number(key === 'ArrowDown') - Number(key === 'ArrowUp');
}

/** In a grid, 1 for the arrow that points along the text, and -1 for the other. Otherwise 0. */
export function sidewaysStep({ list, container }: ListHost, { key }: KeyboardEvent): number {
  const step = list?.presenter.columns === 1 ? 0 : Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
  return step !== 0 && styleOf(container).direction === 'rtl' ? -step : step;
}

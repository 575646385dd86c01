import type { ListHost } from '../rendering/host.js';
import type { Row } from '../rendering/row.js';

/** Controls that take only Enter and Space, and leave the other keys to their row. */
const SIMPLE_CONTROLS = 'button, a[href], summary, input:is([type=checkbox], [type=button], [type=submit])';
const EDITORS = 'input, textarea, select, audio, video, [contenteditable]:not([contenteditable=false])';
const CONTROLS = `${SIMPLE_CONTROLS}, ${EDITORS}, [role=button], [data-delete]`;

/** The element that matches `selector`, from the event's target up to the row but without it. */
export function partOfRow(event: Event, row: Row, selector: string): Element | undefined {
  const path = event.composedPath() as Element[];
  return path.slice(0, path.indexOf(row.cell)).find((node) => node.matches?.(selector));
}

/** Whether a click is meant for a control inside the row. */
export function isForControl(event: Event, row: Row): boolean {
  const label = partOfRow(event, row, 'label') as HTMLLabelElement | undefined;
  return Boolean(label?.control ?? partOfRow(event, row, CONTROLS));
}

/** The row that a key press is meant for. A field keeps its keys, and so does a handler that prevents the default. */
export function rowForKey(host: ListHost, event: KeyboardEvent): Row | undefined {
  const row = event.defaultPrevented || event.isComposing ? undefined : host.itemRowAt(event.target);
  const target = event.composedPath()[0] as Element;
  return row && (target.matches(SIMPLE_CONTROLS) || (target === row.cell && !target.matches(EDITORS)))
    ? row
    : undefined;
}

export function hasModifier(event: KeyboardEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}

/** 1 for the down arrow, -1 for the up arrow, and otherwise 0. */
export function arrowStep({ key }: KeyboardEvent): number {
  return Number(key === 'ArrowDown') - Number(key === 'ArrowUp');
}

import { hasFocus } from '../dom/focus.js';
import { listen } from '../dom/listen.js';
import type { FieldSelection, TextField } from './caret.js';

/** Email and number fields have a caret, but no selection API. */
export function hiddenSelection(field: TextField): FieldSelection | undefined {
  if (!/^(email|number)$/.test(field.type) || !hasFocus(field) || field.value === '') return undefined;
  return measureSelection(field) ?? probeSelection(field);
}

/** In Chromium and WebKit the document's selection reaches into the field, where it can be stretched and moved. */
function measureSelection(field: TextField): FieldSelection | undefined {
  const selection = field.ownerDocument.getSelection();
  if (!selection?.modify) return undefined;
  const modify = (alter: string, direction: string, granularity = 'character'): number => {
    selection.modify(alter, direction, granularity);
    return String(selection).length;
  };
  const extendBy = (count: number): void => {
    for (let steps = 0, length = 0; steps < count && length < count; steps++) length = modify('extend', 'forward');
  };
  const selected = String(selection).length;
  if (selected > 0) modify('move', 'backward');
  const start = modify('extend', 'backward', 'lineboundary');
  modify('move', 'backward', 'lineboundary');
  const whole = modify('extend', 'forward', 'lineboundary');
  const select = (from: number, to: number): void => {
    modify('move', 'backward', 'lineboundary');
    extendBy(from);
    // From a selection, a move only goes to its end.
    if (from > 0) modify('move', 'forward');
    extendBy(to - from);
  };
  return whole > 0 && start + selected <= whole ? { start, end: start + selected, select } : undefined;
}

/**
 * Elsewhere, typing a digit over the selection shows where it was; the page does not hear of that. And a moment as a
 * text field lets it be set, which in Chromium would make the field forget that it owes a `change` event.
 */
function probeSelection(field: TextField): FieldSelection | undefined {
  const { ownerDocument, value: before } = field;
  const digit = [...'123456789'].find((each) => !before.includes(each)) ?? '0';
  const silence = (event: Event): void => event.stopImmediatePropagation();
  const stop = listen(ownerDocument.defaultView ?? field, ['beforeinput', 'input'], silence, true);
  withAttribute(field, 'maxlength', '', () => ownerDocument.execCommand?.('insertText', false, digit));
  stop();
  const after = field.value;
  if (after === before || after === '') return undefined;
  const start = after.split('').findIndex((character, index) => character !== before[index]);
  const select = (from: number, to: number): void =>
    withAttribute(field, 'type', 'text', () => field.setSelectionRange(from, to));
  return { start, end: before.length - (after.length - start - 1), select };
}

/** Runs `action` while an attribute, if the field has it, is set to `value`. */
function withAttribute(field: TextField, name: string, value: string, action: () => void): void {
  const original = field.getAttribute(name);
  if (original !== null) field.setAttribute(name, value);
  action();
  if (original !== null) field.setAttribute(name, original);
}

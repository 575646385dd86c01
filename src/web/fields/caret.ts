import { hasFocus } from '../dom/focus.js';
import { listen } from '../dom/listen.js';

export type TextField = HTMLInputElement | HTMLTextAreaElement;

type Span = readonly [start: number, end: number];

/** Gives `field` a new text, with the caret and selection where they were in the old. An equal text does nothing. */
export function replaceText(field: TextField, text: string): void {
  const before = field.value;
  if (before === text) return;
  const { selectionStart, selectionEnd, selectionDirection } = field;
  const isHidden = selectionStart === null;
  const span = isHidden ? findHiddenSelection(field) : ([selectionStart, selectionEnd] as Span);
  field.value = text;
  if (!span) return;
  const [start, end] = span.map((offset) => carryOver(offset, before, field.value));
  // Setting the value has put the caret at the end.
  if (start === field.value.length) return;
  if (isHidden) withAttribute(field, 'type', 'text', () => field.setSelectionRange(start, end));
  else field.setSelectionRange(start, end, selectionDirection ?? undefined);
}

/** Where `offset` in `before` is in `after`. It moves only if the text ahead of it has grown or shrunk. */
function carryOver(offset: number, before: string, after: string): number {
  const tail = before.slice(offset);
  const isHeadKept = tail !== '' && after.startsWith(before.slice(0, offset));
  return !isHeadKept && after.endsWith(tail) ? after.length - tail.length : Math.min(offset, after.length);
}

/** Email and number fields have a caret, but no selection API. Changing their type would lose it. */
function findHiddenSelection(field: TextField): Span | undefined {
  if (!(field.type === 'email' || field.type === 'number') || !hasFocus(field) || field.value === '') return undefined;
  return measureSelection(field) ?? probeSelection(field);
}

/** In Chromium and WebKit the document's selection reaches into the field, and can be stretched to its start. */
function measureSelection(field: TextField): Span | undefined {
  const selection = field.ownerDocument.getSelection();
  if (!selection?.modify) return undefined;
  const lengthAfter = (alter: string, direction: string, granularity: string): number => {
    selection.modify(alter, direction, granularity);
    return String(selection).length;
  };
  const selected = String(selection).length;
  if (selected > 0) selection.modify('move', 'backward', 'character');
  const start = lengthAfter('extend', 'backward', 'lineboundary');
  selection.modify('move', 'backward', 'lineboundary');
  const whole = lengthAfter('extend', 'forward', 'lineboundary');
  return whole > 0 && start + selected <= whole ? [start, start + selected] : undefined;
}

/** Elsewhere, typing a digit over the selection shows where it was. The page does not hear of that. */
function probeSelection(field: TextField): Span | undefined {
  const { ownerDocument, value: before } = field;
  const digit = [...'123456789'].find((each) => !before.includes(each)) ?? '0';
  const silence = (event: Event): void => event.stopImmediatePropagation();
  const stop = listen(ownerDocument.defaultView ?? field, ['beforeinput', 'input'], silence, true);
  const type = (): unknown => ownerDocument.execCommand?.('insertText', false, digit);
  if (field.maxLength < 0) type();
  else withAttribute(field, 'maxlength', String(before.length + 1), type);
  stop();
  const after = field.value;
  if (after === before || after === '') return undefined;
  const start = after.split('').findIndex((character, index) => character !== before[index]);
  return [start, before.length - (after.length - start - 1)];
}

/** Runs `action` while an attribute that the field has is set to `value`. */
function withAttribute(field: TextField, name: string, value: string, action: () => void): void {
  const original = field.getAttribute(name) as string;
  field.setAttribute(name, value);
  action();
  field.setAttribute(name, original);
}

import { hiddenSelection } from './hidden-selection.js';

export type TextField = HTMLInputElement | HTMLTextAreaElement;

/** What a mask puts between the characters that the user types: spaces, punctuation and currency signs. */
const SEPARATOR = /[\s!-/:-@[-`{-~\xa1-\xbf\u2000-\u20cf]/;

/** Gives `field` a new text, with the caret and selection where they were in the old. An equal text does nothing. */
export function replaceText(field: TextField, text: string, isEcho: boolean): void {
  const before = field.value;
  if (before === text) {
    // A half-typed date or number reads as empty.
    if (text === '' && !isEcho && field.selectionStart === null && field.validity.badInput) field.value = '';
    return;
  }
  const start = field.selectionStart;
  // Setting the value puts the caret at the end.
  const selection = start === before.length ? undefined : selectionIn(field, start);
  field.value = text;
  if (!selection) return;
  const after = field.value;
  selection.select(carryOver(selection.start, before, after), carryOver(selection.end, before, after));
}

/** Where a field's selection is, and how to put it somewhere else. */
export interface FieldSelection {
  readonly start: number;
  readonly end: number;
  select(start: number, end: number): void;
}

function selectionIn(field: TextField, start: number | null): FieldSelection | undefined {
  if (typeof start !== 'number') return hiddenSelection(field);
  const direction = field.selectionDirection ?? undefined;
  return {
    start,
    end: field.selectionEnd ?? start,
    select: (from, to) => field.setSelectionRange(from, to, direction),
  };
}

/** Where `offset` in `before` is in `after`: behind the same characters, or failing that ahead of the same. */
function carryOver(offset: number, before: string, after: string): number {
  if (offset >= before.length) return after.length;
  const [old, current] = [before.split(''), after.split('')];
  const fromStart = follow(offset, old, current);
  if (fromStart >= 0) return fromStart;
  const fromEnd = follow(old.length - offset, old.reverse(), current.reverse());
  return fromEnd >= 0 ? after.length - fromEnd : Math.min(offset, after.length);
}

/** Where the first `offset` characters of `before` end in `after`, whatever their case and separators. -1 if they differ. */
function follow(offset: number, before: readonly string[], after: readonly string[]): number {
  const isSeparator = (character = 'a'): boolean => SEPARATOR.test(character);
  let at = 0;
  let matched = 0;
  for (let index = 0; index < offset; index++) {
    if (isSeparator(before[index])) continue;
    while (isSeparator(after[at])) at++;
    if (after[at++]?.toLowerCase() !== before[index].toLowerCase()) return -1;
    matched = index + 1;
  }
  // Then past the separators that were behind the caret: each as it was, or what stands in for it.
  for (let index = matched; index < offset && isSeparator(after[at]); index++) {
    if (after[at] === before[index] || after[at] !== before[offset] || isSeparator(after[at + 1])) at++;
  }
  return at;
}

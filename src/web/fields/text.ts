import type { Control } from '../control.js';
import { replaceText, type TextField } from './caret.js';
import { editable, type FieldValue } from './edits.js';
import { type FieldWatch, openWatch, watchOn } from './watch.js';

/** A value that is typed into a field as text. */
interface TypedValue<T> extends FieldValue<TextField, T> {
  /** The text for `value`: the field's own, if that means the same. */
  format(field: TextField, value: T, isEcho: boolean): string;
}

export const text: Control<TextField, string> = /* @__PURE__ */ typed({
  read: (field) => field.value,
  recall: recallText,
  format: (_, value) => String(value ?? ''),
});

/** The control for `value`. A write waits for an input method to finish, and keeps the caret. */
export function typed<T>(value: TypedValue<T>): Control<TextField, T> {
  return editable({
    ...value,
    prepare: (field, isTwoWay) => openWatch(field).addBinding(isTwoWay),
    write(field, next) {
      const watch = watchOn(field);
      const isEcho = watch?.takeEcho(field) ?? false;
      writeText(field, watch, value.format(field, next, isEcho), isEcho);
    },
  });
}

function writeText(field: TextField, watch: FieldWatch | undefined, text: string, isEcho: boolean): void {
  if (watch?.composition?.isIn(field)) postpone(field, watch, text, isEcho);
  else {
    const readers = watch?.upToDateWithText();
    // With the caret at the end of another text, there is nothing to keep.
    if ((recallText(field, watch) ?? text) !== text) field.value = text;
    else replaceText(field, text, isEcho);
    if (readers) watch?.noteWrite(field, readers, text);
  }
}

/**
 * The text that was written last, if the caret is still at its end, which also shows that the field took all of it.
 * To read a text back costs as much as to write it.
 */
function recallText(field: TextField, watch: FieldWatch | undefined): string | undefined {
  const written = watch?.written;
  return written !== undefined && field.selectionStart === written.length ? written : undefined;
}

/** The write is forgotten if nothing is bound to the field by then. */
function postpone(field: TextField, watch: FieldWatch, text: string, isEcho: boolean): void {
  watch.composition?.postpone(field, () => watch.page && writeText(field, watch, text, isEcho));
}

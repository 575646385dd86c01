import type { Control } from '../control.js';
import { replaceText, type TextField } from './caret.js';
import { editable, type FieldValue } from './edits.js';
import { openWatch, watchOn } from './watch.js';

/** A value that is typed into a field as text. */
interface TypedValue<T> extends FieldValue<TextField, T> {
  /** The text for `value`: the field's own, if that means the same. */
  format(field: TextField, value: T, isEcho: boolean): string;
}

export const text: Control<TextField, string> = /* @__PURE__ */ typed({
  read: (field) => field.value,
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
      const formatted = value.format(field, next, isEcho);
      const replace = (): void => replaceText(field, formatted, isEcho);
      if (!watch) replace();
      else if (!watch.composition?.postpones(field, () => watch.page && watch.writeQuietly(field, replace))) {
        watch.writeQuietly(field, replace);
      }
    },
  });
}

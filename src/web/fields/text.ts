import { report } from '../../kernel/hooks.js';
import { type Reference, weakReference } from '../../kernel/weak.js';
import { type Binding, ControlProperty, type Writer } from '../control-property.js';
import { Readings, type State } from '../feeds.js';
import { replaceText, type TextField } from './caret.js';
import { type FieldValue, Reader } from './edits.js';
import { type FieldWatch, watchFor } from './watch.js';

/** A value that is typed into a field as text. */
interface TypedValue<T> extends FieldValue<TextField, T> {
  /** The text for `value`: the field's own, if that means the same. */
  format(field: TextField, value: T, isEcho: boolean): string;
}

/** Makes the ControlProperty for one of a field's typed values. */
export type TypedProperty<T> = (field: TextField) => ControlProperty<T>;

export const text: TypedProperty<string> = /* @__PURE__ */ typed({
  read: (field) => field.value,
  recall: (field, watch) => watch.recallText(field),
  format: (_, value) => String(value ?? ''),
});

/** The property for `value`. A write waits for an input method to finish, and keeps the caret. */
export function typed<T>(value: TypedValue<T>): TypedProperty<T> {
  const state: State<TextField, T> = {
    ...value,
    mayRepeat: true,
    watch: (field, publish) => new Reader(field, value, publish),
  };
  return (field) => {
    const watch = watchFor(field);
    watch.reference ??= weakReference(field);
    return new ControlProperty<T>(new Readings(watch.reference, state), new Typist(watch.reference, watch, value));
  };
}

/** Writes to a field for as long as that exists. */
class Typist<T> implements Writer<T> {
  constructor(
    private readonly field: Reference<TextField>,
    private readonly watch: FieldWatch,
    private readonly value: TypedValue<T>,
  ) {}

  onNext(next: T): void {
    const field = this.field.deref();
    if (!field) return;
    const isEcho = this.watch.takeEcho(field);
    writeText(field, this.watch, this.value.format(field, next, isEcho), isEcho);
  }

  openBinding(isTwoWay?: boolean): Binding<T> {
    const field = this.field.deref();
    const onDisposed = field && this.watch.addBinding(field, isTwoWay);
    return { onNext: this.onNext.bind(this), onError: report, onDisposed };
  }
}

function writeText(field: TextField, watch: FieldWatch, text: string, isEcho: boolean): void {
  if (watch.page?.composition.isIn(field)) postpone(field, watch, text, isEcho);
  else {
    const readers = watch.upToDateWithText();
    // With the caret at the end of another text, there is nothing to keep.
    if ((watch.recallText(field) ?? text) !== text) field.value = text;
    else replaceText(field, text, isEcho);
    watch.noteWrite(field, readers, text);
  }
}

/** The write is forgotten if nothing is bound to the field by then. */
function postpone(field: TextField, watch: FieldWatch, text: string, isEcho: boolean): void {
  watch.page?.composition.postpone(field, () => watch.page && writeText(field, watch, text, isEcho));
}

import { Disposables } from '../../disposables/containers.js';
import type { Control } from '../control.js';
import { listen } from '../dom/listen.js';
import { awaitsUpgrade, whenDefined } from '../dom/upgrades.js';
import { assignerOf } from '../objects/assignment.js';
import { type FieldValue, publishChanges, Reader, writeQuietly } from './edits.js';

/** The elements that are being written to. What a component says meanwhile is no edit. */
const writing = /* @__PURE__ */ new WeakSet<Element>();

/** The control for the property `name` of `base`, whose edits `events` tell of. It does not hold `base`. */
export function anyProperty<T>(base: Element, name: string | symbol, events: readonly string[]): Control<Element, T> {
  const assign = assignerOf(base, name);
  const read = (element: Element): T => Reflect.get(element, name);
  const field: FieldValue<Element, T> = { read, events };
  return {
    read,
    mayRepeat: true,
    watch(element, publish) {
      const reader = new Reader(element, field, publish);
      const hear = (): void => {
        const value = read(element);
        // An object may have been changed in place.
        if (writing.has(element) || !(reader.isBehind() || Object(value) === value)) return;
        reader.look();
        publish();
      };
      if (awaitsUpgrade(element)) whenDefined(element, publishChanges);
      return Disposables.create(reader, listen(element, events, hear));
    },
    write(element, value) {
      // Even an equal text would cost an editable element its caret.
      if (Object.is(read(element), value) && Object(value) !== value) return;
      writing.add(element);
      try {
        writeQuietly(element, () => assign(element, value));
      } finally {
        writing.delete(element);
      }
    },
  };
}

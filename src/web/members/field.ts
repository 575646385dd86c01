import type { Infallible } from '../../traits/index.js';
import { controlEvent, controlProperty, valuesOf } from '../control.js';
import type { ControlEvent } from '../control-event.js';
import type { ControlProperty } from '../control-property.js';
import { listen } from '../dom/listen.js';
import type * as Dom from '../dom/types.js';
import { date } from '../fields/dates.js';
import { files, isOn } from '../fields/inputs.js';
import { number } from '../fields/numbers.js';
import { text } from '../fields/text.js';
import { validity } from '../fields/validity.js';
import type { TextProperty, Validity } from './field-types.js';
import { Members } from './members.js';

/** The key code of a press that an input method has taken. Safari gives no other sign of one that ends a composition. */
const TAKEN_BY_INPUT_METHOD = 229;

/**
 * The members of `rx(input)` and `rx(textarea)`.
 *
 * @droppable listed
 */
export class FieldMembers extends Members<Dom.HTMLInputElement | Dom.HTMLTextAreaElement> {
  /** The text. A write keeps the caret and the selection, and waits for an input method to finish composing. */
  get text(): TextProperty<string> {
    return text(this.base) as TextProperty<string>;
  }

  /** Another name for `text`. */
  get value(): TextProperty<string> {
    return text(this.base) as TextProperty<string>;
  }

  /** The text as a number, or `null` if it is empty or is not one. */
  get number(): ControlProperty<number | null> {
    return number(this.base);
  }

  /**
   * The date, or `null` if it is empty or invalid. It is in UTC, like `valueAsDate`, except for `datetime-local`. A
   * write is cut to the field's `step`.
   */
  get date(): ControlProperty<Date | null> {
    return date(this.base);
  }

  /** Each press of Enter, except one that confirms an input method's composition. */
  get returnKey(): ControlEvent<void> {
    return controlEvent((send) =>
      listen<KeyboardEvent>(this.base, ['keydown'], ({ key, isComposing, keyCode }) => {
        if (key === 'Enter' && !isComposing && keyCode !== TAKEN_BY_INPUT_METHOD) send();
      }),
    );
  }
}

/**
 * The members that `rx(input)` has and `rx(textarea)` has not.
 *
 * @droppable listed
 */
export class InputMembers extends Members<Dom.HTMLInputElement> {
  /** Whether a checkbox or radio button is checked. A radio button also tells when another takes its place. */
  get isOn(): ControlProperty<boolean> {
    return controlProperty(this.base, isOn);
  }

  /** The chosen files. Write `[]` to clear them. */
  get files(): ControlProperty<Dom.File[]> {
    return controlProperty(this.base, files);
  }
}

/**
 * The members of the fields that a form validates: input, textarea and select.
 *
 * @droppable listed
 */
export class ValidityMembers extends Members<Dom.HTMLInputElement | Dom.HTMLTextAreaElement | Dom.HTMLSelectElement> {
  /** What the browser finds wrong with the value, now and at each change: by an edit, a write or a new constraint. */
  get validity(): Infallible<Validity> {
    return valuesOf(this.base, validity);
  }
}

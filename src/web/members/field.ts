import { controlEvent, controlProperty } from '../control.js';
import type { ControlEvent } from '../control-event.js';
import type { ControlProperty } from '../control-property.js';
import { listen } from '../dom/listen.js';
import * as inputs from '../fields/inputs.js';
import { Members } from './members.js';

/** The key code of a press that an input method has taken. Safari gives no other sign of one that ends a composition. */
const TAKEN_BY_INPUT_METHOD = 229;

/**
 * The members of `rx(input)` and `rx(textarea)`.
 *
 * @droppable listed
 */
export class FieldMembers extends Members<HTMLInputElement | HTMLTextAreaElement> {
  /** The text. A write keeps the caret and the selection, and waits for an input method to finish composing. */
  get text(): ControlProperty<string> {
    return controlProperty(this.base, inputs.text);
  }

  /** Another name for `text`. */
  get value(): ControlProperty<string> {
    return this.text;
  }

  /** The text as a number, or `null` if it is empty or is not one. */
  get number(): ControlProperty<number | null> {
    return controlProperty(this.base, inputs.number);
  }

  /** The date, or `null` if it is empty or invalid. It is in UTC, like `valueAsDate`, except for `datetime-local`. */
  get date(): ControlProperty<Date | null> {
    return controlProperty(this.base, inputs.date);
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
export class InputMembers extends Members<HTMLInputElement> {
  /** Whether a checkbox or radio button is checked. A radio button also tells when another takes its place. */
  get isOn(): ControlProperty<boolean> {
    return controlProperty(this.base, inputs.isOn);
  }

  /** The chosen files. Write `[]` to clear them. */
  get files(): ControlProperty<File[]> {
    return controlProperty(this.base, inputs.files);
  }
}

import type { ControlProperty } from '../control-property.js';
import type * as Dom from '../dom/types.js';
import * as choices from '../fields/choices.js';
import { patientProperty } from '../standing-write.js';
import { Members } from './members.js';

/**
 * The members of `rx(select)` and of a radio group: a `<fieldset>`, a `RadioNodeList` or an array of radio buttons.
 *
 * @droppable listed
 */
export class ChooserMembers extends Members<Dom.Element | ArrayLike<Dom.HTMLInputElement>> {
  /** The value of the choice, or `''` if there is none. A value that is bound before its option exists waits for it. */
  get value(): ControlProperty<string> {
    return patientProperty(choices.chooserOf(this.base), choices.value);
  }

  /** The position of the choice, or -1 if there is none. */
  get selectedIndex(): ControlProperty<number> {
    return patientProperty(choices.chooserOf(this.base), choices.selectedIndex);
  }

  /** The values of all the choices of a `<select multiple>`, in the order of its options. */
  get selectedValues(): ControlProperty<string[]> {
    return patientProperty(choices.chooserOf(this.base), choices.selectedValues);
  }
}

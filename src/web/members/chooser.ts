import { controlProperty } from '../control.js';
import type { ControlProperty } from '../control-property.js';
import * as choices from '../fields/choices.js';
import { tieToRadios } from '../fields/radios.js';
import { Members } from './members.js';

/**
 * The members of `rx(select)` and of a radio group: a `<fieldset>`, a `RadioNodeList` or an array of radio buttons.
 *
 * @droppable listed
 */
export class ChooserMembers extends Members<choices.Chooser> {
  /** The value of the choice, or `''` if there is none. A value that is bound before its option exists waits for it. */
  get value(): ControlProperty<string> {
    return controlProperty(this.chooser, choices.value);
  }

  /** The position of the choice, or -1 if there is none. */
  get selectedIndex(): ControlProperty<number> {
    return controlProperty(this.chooser, choices.selectedIndex);
  }

  /** The values of all the choices of a `<select multiple>`, in the order of its options. */
  get selectedValues(): ControlProperty<string[]> {
    return controlProperty(this.chooser, choices.selectedValues);
  }

  /** @internal */
  private get chooser(): choices.Chooser {
    return 'nodeType' in this.base ? this.base : tieToRadios(this.base);
  }
}

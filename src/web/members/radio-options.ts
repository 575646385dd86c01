import { checkFunction, checkOptions } from '../../kernel/arguments.js';
import { choicesDidChange } from '../fields/choices.js';
import { type RadioGroup, radiosOf } from '../fields/radios.js';
import { itemsLayout } from '../lists/layout.js';
import type { SelectOptions } from '../lists/model/types.js';
import { ListObserver } from '../lists/observer.js';
import { hostOf } from '../lists/rendering/host.js';
import { Members } from './members.js';

let unnamedGroups = 0;

/**
 * The members of an element that holds a radio group.
 *
 * @droppable listed
 */
export class RadioOptionsMembers extends Members<RadioGroup & Element> {
  /**
   * An observer that renders each array as labelled radio buttons, which take this element's `name`. The user's choice
   * stays for as long as its key does.
   */
  options<T>(options: SelectOptions<T> = {}): ListObserver<T> {
    const { key = String, title = String } = checkOptions('options', options);
    checkFunction('options', 'key', key);
    checkFunction('options', 'title', title);
    const { base } = this;
    // Only a shared name makes the buttons exclude one another.
    const name = base.getAttribute('name') || radiosOf(base)[0]?.name || `radio-group-${++unnamedGroups}`;
    const valueFor = (item: T): string => String(key(item));
    const template = (): HTMLLabelElement => {
      const label = document.createElement('label');
      label.append(Object.assign(document.createElement('input'), { type: 'radio', name }), '');
      return label;
    };
    const configure = (label: HTMLLabelElement, item: T): void => {
      (label.firstChild as HTMLInputElement).value = valueFor(item);
      (label.lastChild as Text).data = title(item);
    };
    const layout = itemsLayout({ key: valueFor, template, configure }, 'options');
    return new ListObserver(hostOf(base), {
      ...layout,
      didRender: (group) => choicesDidChange(group as RadioGroup & Element),
    });
  }
}

import { checkFunction, checkOptions } from '../../kernel/arguments.js';
import type * as Dom from '../dom/types.js';
import { choicesDidChange } from '../fields/choices.js';
import { nameForRadios } from '../fields/radios.js';
import { plainLayout } from '../lists/layout.js';
import type { SelectOptions } from '../lists/model/types.js';
import { ListObserver } from '../lists/observer.js';
import { hostOf } from '../lists/rendering/host.js';
import { Members } from './members.js';

/**
 * The members of an element that holds a radio group.
 *
 * @droppable listed
 */
export class RadioOptionsMembers extends Members<Dom.Element> {
  /**
   * An observer that renders each array as labelled radio buttons, which take this element's `name`. The user's choice
   * stays for as long as its key does.
   */
  options<T>(options: SelectOptions<T> = {}): ListObserver<T> {
    const { key = String, title = String } = checkOptions('options', options);
    checkFunction('options', 'key', key);
    checkFunction('options', 'title', title);
    const { base } = this;
    const name = nameForRadios(base);
    const valueFor = (item: T): string => String(key(item));
    const configure = (label: HTMLLabelElement, item: T): void => {
      const radio = label.firstChild as HTMLInputElement;
      if (radio.name !== name) radio.name = name;
      radio.value = valueFor(item);
      (label.lastChild as Text).data = title(item);
    };
    const layout = plainLayout({ key: valueFor, template: labelledRadio, configure }, 'options');
    return new ListObserver(hostOf(base), {
      ...layout,
      didRender: choicesDidChange,
    });
  }
}

/** One function for all bindings: a later one takes over only the rows that came from the same template. */
function labelledRadio(): HTMLLabelElement {
  const label = document.createElement('label');
  label.append(Object.assign(document.createElement('input'), { type: 'radio' }), document.createTextNode(''));
  return label;
}

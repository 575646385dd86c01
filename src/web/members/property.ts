import { misuse } from '../../kernel/arguments.js';
import { controlProperty } from '../control.js';
import type { ControlProperty } from '../control-property.js';
import type * as Dom from '../dom/types.js';
import { anyProperty } from '../fields/any-property.js';
import { isWritable } from '../objects/properties.js';
import { Members } from './members.js';

/**
 * The members of `rx(element)` whose type depends on the element's.
 *
 * @droppable listed
 */
export class PropertyMembers<Base> extends Members<Dom.Element> {
  /**
   * A ControlProperty over the property `name`, whose edits `events` tell of: for web components and editable content.
   *
   * @example
   * ```ts
   * declare const rating: HTMLElement & { value: number };
   * rx(rating).controlProperty('value', 'sl-change').bindTwoWay(new BehaviorRelay(3));
   * ```
   */
  controlProperty<Name extends keyof Base>(
    name: Name,
    events: string | readonly string[],
  ): ControlProperty<Base[Name]> {
    const types: readonly unknown[] = Array.isArray(events) ? [...events] : [events];
    if (!(typeof name === 'string' || typeof name === 'symbol') || !isWritable(this.base, name)) {
      throw misuse('controlProperty', 'name', 'the name of a writable property', name);
    }
    if (types.length === 0 || !types.every((type) => typeof type === 'string' && type !== '')) {
      throw misuse('controlProperty', 'events', 'the name of an event, or an array of them', events);
    }
    return controlProperty(this.base, anyProperty<Base[Name]>(this.base, name, types as string[]));
  }
}

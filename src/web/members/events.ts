import { misuse } from '../../kernel/arguments.js';
import { hasMethod } from '../../kernel/values.js';
import { controlEvent } from '../control.js';
import type { ControlEvent } from '../control-event.js';
import { listen } from '../dom/listen.js';
import { Members } from './members.js';

export class EventTargetMembers<Base extends EventTarget> extends Members<Base> {
  on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    options?: AddEventListenerOptions,
  ): ControlEvent<HTMLElementEventMap[Type]>;
  on<E extends Event = Event>(type: string, options?: AddEventListenerOptions): ControlEvent<E>;
  on(type: string, options?: AddEventListenerOptions): ControlEvent<Event> {
    if (typeof type !== 'string' || !hasMethod(this.base, 'addEventListener'))
      throw misuse('on', 'type', 'a string', type);
    return controlEvent((send) => listen(this.base, [type], send, options));
  }
}

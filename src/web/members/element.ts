import { Binder } from '../../observers/binder.js';
import { controlEvent } from '../control.js';
import type { ControlEvent } from '../control-event.js';
import { listen } from '../dom/listen.js';
import { Members } from './members.js';

export class ElementMembers extends Members<Element> {
  get tap(): ControlEvent<void> {
    return controlEvent((send) => listen(this.base, ['click'], () => send()));
  }
  get text(): Binder<string | number | null | undefined> {
    return new Binder(this.base, (element, text) => {
      element.textContent = String(text ?? '');
    }) as Binder<unknown>;
  }
  get isHidden(): Binder<boolean> {
    return new Binder(this.base, (element, is: boolean) => element.toggleAttribute('hidden', Boolean(is)));
  }
  get isEnabled(): Binder<boolean> {
    return new Binder(this.base, (element, is: boolean) => element.toggleAttribute('disabled', !is));
  }
}

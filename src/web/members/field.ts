import { controlProperty } from '../control.js';
import type { ControlProperty } from '../control-property.js';
import { listen } from '../dom/listen.js';
import { Members } from './members.js';

export class FieldMembers extends Members<HTMLInputElement | HTMLTextAreaElement> {
  get text(): ControlProperty<string> {
    return controlProperty(this.base, {
      read: (field) => field.value,
      write(field, text) {
        if (field.value !== text) field.value = text;
      },
      watch: (field, changed) => listen(field, ['input'], changed),
    });
  }
}

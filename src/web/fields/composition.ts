import { hasFocus } from '../dom/focus.js';
import type { TextField } from './caret.js';

/** Nothing but these tells of a composition. A field that is removed may never hear its end, so focus ends it too. */
export const COMPOSITION_EVENTS = ['compositionstart', 'compositionupdate', 'compositionend', 'input', 'focus', 'blur'];

/** The work of an input method in one page, which is on one field at a time. A write to that field would break it. */
export class Composition {
  /** How many have begun. */
  count = 0;
  /** The latest event of the one that is under way. */
  private latest: Event | undefined = undefined;
  private postponed: { readonly field: TextField; readonly replaces: string; write(): void } | undefined = undefined;

  isIn(field: TextField): boolean {
    // An event does not say which field of a shadow root it came from, but a real one is for the focused field.
    return this.latest !== undefined && (this.latest.target === field ? field.isConnected : hasFocus(field));
  }

  /** Keeps `write`, in place of any other, until the end. */
  postpone(field: TextField, write: () => void): void {
    this.postponed = { field, replaces: field.value, write };
  }

  hear(event: InputEvent): void {
    const { type } = event;
    const { postponed } = this;
    if (type === 'compositionstart') this.count++;
    if (event.isComposing || type === 'compositionstart' || type === 'compositionupdate') this.latest = event;
    else if (type !== 'input') this.latest = undefined;
    // Typing on makes the write stale.
    const isStale = postponed?.replaces !== postponed?.field.value;
    if (this.latest && !isStale) return;
    this.postponed = undefined;
    if (!isStale) postponed?.write();
  }
}

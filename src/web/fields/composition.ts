import type { Resource } from '../../kernel/sink.js';
import { listen } from '../dom/listen.js';
import { Leases } from '../leases.js';
import { replaceText, type TextField } from './caret.js';
import { writeQuietly } from './edits.js';

/** Writes `text` to `field`: now, or when the input method has finished, since a write would break its composition. */
export function writeText(field: TextField, text: string): void {
  const composition = compositions.peek(field);
  if (composition?.isActive) composition.postpone(text);
  else replaceText(field, text);
}

/** Follows the compositions in `field`. Nothing but their events tells of them, so this must come before any write. */
export function followCompositions(field: TextField): Resource {
  return compositions.acquire(field);
}

const compositions = /* @__PURE__ */ new Leases((field: TextField) => new Composition(field));

class Composition implements Resource {
  isActive = false;
  readonly dispose: () => void;
  /** The latest write, and the text that it was meant to replace. */
  private postponed: { readonly text: string; readonly replaces: string } | undefined = undefined;

  constructor(private readonly field: TextField) {
    // Capturing puts this ahead of the listeners that write in answer to the same event.
    const types = ['compositionstart', 'compositionupdate', 'input', 'compositionend', 'focus', 'blur'];
    this.dispose = listen<InputEvent>(field, types, (event) => this.hear(event), true);
  }

  postpone(text: string): void {
    this.postponed = { text, replaces: this.field.value };
  }

  private hear({ type, isComposing }: InputEvent): void {
    if (this.postponed?.replaces !== this.field.value) this.postponed = undefined;
    if (type === 'input') this.isActive ||= isComposing;
    // A field that is removed in mid-composition may never hear its end, so a change of focus ends it too.
    else this.isActive = type === 'compositionstart' || type === 'compositionupdate';
    const { field, postponed } = this;
    if (this.isActive || !postponed) return;
    this.postponed = undefined;
    writeQuietly(field, () => replaceText(field, postponed.text));
  }
}

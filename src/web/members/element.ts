import type { DisposeBag } from '../../disposables/containers.js';
import { misuse } from '../../kernel/arguments.js';
import { Binder } from '../../observers/binder.js';
import { timedScheduler } from '../../schedulers/defaults.js';
import type { Infallible } from '../../traits/index.js';
import { type Control, controlEvent, controlProperty, type State, valuesOf } from '../control.js';
import type { ControlEvent } from '../control-event.js';
import type { ControlProperty } from '../control-property.js';
import { hasFocus } from '../dom/focus.js';
import type { Point, Size } from '../dom/geometry.js';
import { onLongPress, onPan, type Pan } from '../dom/gestures.js';
import { listen, observeMutations, observeSize, observeVisibility } from '../dom/listen.js';
import { bagOf, onDetached } from '../dom/presence.js';
import { onReachingBottom, scrollOffset } from '../dom/scrolling.js';
import { setAttribute, setEnabled, setStyle, setText } from '../dom/writing.js';
import { Members } from './members.js';

type Printable = string | number | null | undefined;

/**
 * The members of `rx(element)`.
 *
 * @droppable listed
 */
export class ElementMembers extends Members<Element> {
  /** Each click, whether by pointer or by keyboard, unless the element is disabled. */
  get tap(): ControlEvent<void> {
    const { base } = this;
    return controlEvent((send) =>
      listen(base, ['click'], () => base.getAttribute('aria-disabled') === 'true' || send()),
    );
  }

  /** Replaces the content with text, which is never read as HTML. `null` and `undefined` empty it. */
  get text(): Binder<Printable> {
    return new Binder<Printable, Element>(this.base, (element, text) => setText(element, String(text ?? '')));
  }

  /** Sets the `hidden` attribute. */
  get isHidden(): Binder<boolean> {
    return new Binder(this.base, (element, isHidden: boolean) => element.toggleAttribute('hidden', Boolean(isHidden)));
  }

  /** Clears `disabled`, or `aria-disabled` on an element that cannot be disabled. */
  get isEnabled(): Binder<boolean> {
    return new Binder(this.base, setEnabled);
  }

  /** Whether it has the focus. A write gives it the focus or takes it away. */
  get isFocused(): ControlProperty<boolean> {
    return controlProperty(this.base, focus);
  }

  /** Sets an attribute. `null`, `undefined` and `false` remove it, but `aria-*` and the like spell a boolean out. */
  attribute(name: string): Binder<Printable | boolean> {
    checkName('attribute', name);
    return new Binder(this.base, (element, value: Printable | boolean) => setAttribute(element, name, value));
  }

  /** Adds or removes one class, and leaves the others alone. */
  class(name: string): Binder<boolean> {
    checkName('class', name);
    return new Binder(this.base, (element, isOn: boolean) => element.classList.toggle(name, Boolean(isOn)));
  }

  /** Sets one inline style: `'font-size'`, `'fontSize'` or `'--custom'`. `null` and `undefined` remove it. */
  style(name: string): Binder<Printable> {
    checkName('style', name);
    return new Binder(this.base, (element, value: Printable) => setStyle(element, name, String(value ?? '')));
  }

  /** The size of its border box in whole pixels, now and at each change. */
  get size(): Infallible<Size> {
    return valuesOf(this.base, borderBox);
  }

  /** Whether any of it is in view. The first answer comes with the next frame. */
  get isVisible(): Infallible<boolean> {
    return controlEvent<boolean>((send) => observeVisibility(this.base, send)).distinctUntilChanged();
  }

  /** Each batch of changes to its attributes, text and descendants. */
  get mutations(): ControlEvent<MutationRecord[]> {
    const everything = { attributes: true, characterData: true, childList: true, subtree: true };
    return controlEvent((send) => observeMutations(this.base, everything, send));
  }

  /** How far it is scrolled. For the page, use `rx(document.documentElement)`. */
  get contentOffset(): ControlProperty<Point> {
    return controlProperty(this.base, scrollOffset);
  }

  /** Fires when scrolling comes within `offset` pixels of the end: once, until it leaves or the content grows. */
  reachedBottom(offset = 0): ControlEvent<void> {
    if (!Number.isFinite(offset)) throw misuse('reachedBottom', 'offset', 'a number of pixels', offset);
    return controlEvent((send) => onReachingBottom(this.base, offset, send));
  }

  /** Drags by mouse, pen or finger. While it is subscribed, a finger on the element does not scroll the page. */
  get pan(): ControlEvent<Pan> {
    return controlEvent((send) => onPan(this.base, send));
  }

  /** Where in the viewport a pointer has been held down on it for half a second. */
  get longPress(): ControlEvent<Point> {
    const scheduler = timedScheduler('longPress', undefined);
    return controlEvent((send) => onLongPress(this.base, scheduler(), send));
  }

  /** Fires each time that it leaves the document, alone or with an ancestor. A move does not count. */
  get detached(): ControlEvent<void> {
    return controlEvent((send) => onDetached(this.base, send));
  }

  /** A bag that is disposed when the element leaves the document. Once it is back, it has a new one. */
  get disposeBag(): DisposeBag {
    return bagOf(this.base);
  }
}

const focus: Control<Element, boolean> = {
  read: hasFocus,
  write(element, isFocused) {
    if (isFocused !== hasFocus(element)) (element as HTMLElement)[isFocused ? 'focus' : 'blur']();
  },
  watch: (element, changed) => listen(element, ['focus', 'blur'], changed),
};

const borderBox: State<Element, Size> = {
  read(element) {
    if ('offsetWidth' in element) {
      const { offsetWidth, offsetHeight } = element as HTMLElement;
      return { width: offsetWidth, height: offsetHeight };
    }
    const { width, height } = element.getBoundingClientRect();
    return { width: Math.round(width), height: Math.round(height) };
  },
  watch: observeSize,
  equals: (first, second) => first.width === second.width && first.height === second.height,
};

function checkName(member: string, name: string): void {
  if (typeof name !== 'string' || !/^\S+$/.test(name)) throw misuse(member, 'name', 'one word', name);
}

import { Disposables, type DisposeBag } from '../../disposables/containers.js';
import { checkOptions, misuse } from '../../kernel/arguments.js';
import { Binder } from '../../observers/binder.js';
import { distinctUntilChanged } from '../../operators/distinct-until-changed.js';
import { timedScheduler } from '../../schedulers/defaults.js';
import { type Infallible, TRAITS } from '../../traits/index.js';
import { controlEvent, valuesOf } from '../control.js';
import { ControlEvent } from '../control-event.js';
import type { ControlProperty } from '../control-property.js';
import { focus } from '../dom/focusing.js';
import type { Pan, Point, Size } from '../dom/geometry.js';
import { onLongPress, onPan } from '../dom/gestures.js';
import { bare } from '../dom/kinds.js';
import { observeMutations, observeVisibility } from '../dom/listen.js';
import { borderBox, EVERY_MUTATION } from '../dom/measuring.js';
import { popover } from '../dom/popover.js';
import { bagOf, onAttached, onDetached } from '../dom/presence.js';
import { onReachingBottom, scrollOffset, whileUnfilled } from '../dom/scrolling.js';
import { cssName, setHidden, setStyle } from '../dom/styles.js';
import { Taps } from '../dom/taps.js';
import type * as Dom from '../dom/types.js';
import { enablerOf, setAttribute, setText } from '../dom/writing.js';
import { Events } from '../feeds.js';
import { patientProperty } from '../standing-write.js';
import { Members } from './members.js';

type Printable = string | number | null | undefined;

/**
 * The members of `rx(element)`.
 *
 * @droppable listed
 */
export class ElementMembers extends Members<Dom.Element> {
  /** Each click, whether by pointer or by keyboard, unless the element is disabled. */
  get tap(): ControlEvent<void> {
    return new ControlEvent<void>(new Taps(this.base));
  }

  /** Replaces the content with text, which is never read as HTML. `null` and `undefined` empty it. */
  get text(): Binder<Printable> {
    return new Binder<Printable, Element>(this.base, setText);
  }

  /** Sets the `hidden` attribute, and `display: none` where that is not enough to hide it. */
  get isHidden(): Binder<boolean> {
    return new Binder(this.base, (element, isHidden: boolean) => setHidden(element, Boolean(isHidden)));
  }

  /** Clears `disabled`, or `aria-disabled` on an element that cannot be disabled. */
  get isEnabled(): Binder<boolean> {
    return new Binder(this.base, enablerOf(this.base));
  }

  /** Whether it has the focus. A write gives it the focus or takes it away, once it is in the page. */
  get isFocused(): ControlProperty<boolean> {
    return patientProperty(this.base, focus);
  }

  /** Whether it is showing as a popover. A write shows or hides it, once it is in the page. */
  get isPopoverOpen(): ControlProperty<boolean> {
    return patientProperty(this.base, popover);
  }

  /**
   * Sets an attribute. `null`, `undefined` and `false` remove it, but `aria-*` and the like spell a boolean out. An event
   * handler or a `javascript:` URL is reported instead of written.
   */
  attribute(name: string): Binder<Printable | boolean> {
    checkName('attribute', name);
    return new Binder(this.base, (element, value: Printable | boolean) => setAttribute(element, name, value));
  }

  /** Adds or removes one class, and leaves the others alone. */
  class(name: string): Binder<boolean> {
    checkName('class', name);
    return new Binder(this.base, (element, isOn: boolean) => bare(element).classList.toggle(name, Boolean(isOn)));
  }

  /** Sets one inline style: `'font-size'`, `'fontSize'` or `'--custom'`. `null` and `undefined` remove it. */
  style(name: string): Binder<Printable> {
    checkName('style', name);
    const property = cssName(name);
    return new Binder(this.base, (element, value: Printable) => setStyle(element, property, String(value ?? '')));
  }

  /** The size of its border box in whole pixels, now and at each change. */
  get size(): Infallible<Size> {
    return valuesOf(this.base, borderBox);
  }

  /** Whether any of it is in view. The first answer comes with the next frame. */
  get isVisible(): Infallible<boolean> {
    const answers = new Events<boolean>((send) => observeVisibility(this.base, send));
    return TRAITS.infallible.wrap(distinctUntilChanged<boolean>(answers));
  }

  /** Each batch of changes to its attributes, text and descendants. */
  get mutations(): ControlEvent<Dom.MutationRecord[]> {
    return controlEvent((send) => observeMutations(this.base, EVERY_MUTATION, send));
  }

  /** How far it is scrolled. For the page, use `rx(document.documentElement)`. */
  get contentOffset(): ControlProperty<Point> {
    return patientProperty(this.base, scrollOffset);
  }

  /**
   * Fires when scrolling comes within `offset` pixels of the end: once, until it leaves or the content grows. With
   * `untilFull`, it also fires for each content that is too short to scroll, so that pages load until it is not.
   */
  reachedBottom(offset = 0, options: { readonly untilFull?: boolean | undefined } = {}): ControlEvent<void> {
    if (!Number.isFinite(offset)) throw misuse('reachedBottom', 'offset', 'a number of pixels', offset);
    const { untilFull } = checkOptions('reachedBottom', options);
    return controlEvent((send) =>
      Disposables.create(
        onReachingBottom(this.base, offset, send),
        ...(untilFull ? [whileUnfilled(this.base, send)] : []),
      ),
    );
  }

  /** Drags by mouse, pen or finger. While it is subscribed, a drag on the element neither scrolls nor selects. */
  get pan(): ControlEvent<Pan> {
    return controlEvent((send) => onPan(this.base, send));
  }

  /** Where in the viewport a pointer has been held down on it for half a second. */
  get longPress(): ControlEvent<Point> {
    const scheduler = timedScheduler('longPress', undefined);
    return controlEvent((send) => onLongPress(this.base, scheduler(), send));
  }

  /** Fires each time that it enters the document, alone or with an ancestor. A move does not count. */
  get attached(): ControlEvent<void> {
    return controlEvent((send) => onAttached(this.base, send));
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

function checkName(member: string, name: string): void {
  if (typeof name !== 'string' || !/^\S+$/.test(name)) throw misuse(member, 'name', 'one word', name);
}

import type { Resource } from '../../kernel/sink.js';
import { Alarm } from '../../schedulers/alarm.js';
import { MainScheduler } from '../../schedulers/main.js';
import type { Control } from '../control.js';
import { listen } from '../dom/listen.js';
import { Enrolment, likelyDocuments, RootWatch } from '../dom/roots.js';
import { Leases } from '../leases.js';

/** A form field, or what holds a group of radio buttons. */
export type Editable = Element | ArrayLike<Element>;

/** One subscription's view of a field. */
interface Reader {
  /** Whether the value differs from the one that it last looked at. */
  isBehind(): boolean;
  look(): void;
  publish(): void;
  /** Whether `input` on this element is an edit of the value. */
  isEditedBy(element: EventTarget | null): boolean;
}

/** What it takes to make a control of a form field. */
export interface FieldValue<Target, T> extends Omit<Control<Target, T>, 'watch'> {
  /** The elements whose `input` events are edits, if that is not the target itself. */
  parts?(target: Target): readonly EventTarget[];
}

/** The control that publishes each edit of a field once, and none of its own writes. */
export function editable<Target extends Editable, T>(value: FieldValue<Target, T>): Control<Target, T> {
  const { read, equals = Object.is, parts = (target) => [target] } = value;
  return {
    ...value,
    mayRepeat: true,
    write: (target, next) => writeQuietly(target, () => value.write(target, next)),
    watch(target, publish) {
      let noted = read(target);
      const reader: Reader = {
        isBehind: () => !equals(noted, read(target)),
        look(): void {
          noted = read(target);
        },
        publish,
        isEditedBy: (element) => (parts(target) as unknown[]).includes(element),
      };
      const lease = watches.acquire(target);
      const prepared = value.prepare?.(target);
      lease.resource.readers.add(reader);
      return () => {
        lease.resource.readers.delete(reader);
        lease.dispose();
        prepared?.dispose();
      };
    },
  };
}

/** Runs `write`, and sees to it that the `change` event which may follow does not pass it off as an edit. */
export function writeQuietly(target: Editable, write: () => void): void {
  const watch = watches.peek(target);
  // What a reader has yet to hear of, such as a reset, it must still hear of afterwards.
  const upToDate = watch ? [...watch.readers].filter((reader) => !reader.isBehind()) : [];
  write();
  for (const reader of upToDate) reader.look();
  watch?.follow();
}

/** Publishes the values of `target` that have changed with no event of its own. */
export function publishChanges(target: Editable): void {
  watches.peek(target)?.publish();
}

const watches = /* @__PURE__ */ new Leases((target: Editable) => new EditWatch(target));

/** A form's reset, and the checking of another radio button, change a field without a word to it. */
const surroundings = /* @__PURE__ */ new RootWatch<EditWatch>((root, members) => {
  const hear = ({ type, target }: Event): void => {
    if (type === 'reset') for (const watch of members) watch.expectReset(target);
    else if ((target as HTMLInputElement).type === 'radio') for (const watch of [...members]) watch.noteRadio();
  };
  return listen(root, ['reset', 'change'], hear, true);
});

/** Hears all that may change one field, for all its readers. */
class EditWatch implements Resource {
  readonly readers = new Set<Reader>();
  private readonly elements: readonly Element[];
  private readonly stops: (() => void)[];
  private readonly enrolment: Enrolment<EditWatch> = new Enrolment(surroundings, this);
  private readonly afterReset = new Alarm(MainScheduler.instance, () => this.publish());

  constructor(target: Editable) {
    this.elements = 'nodeType' in target ? [target] : Array.from(target);
    this.stops = this.elements.map((element) =>
      listen<InputEvent>(element, ['input', 'change', 'compositionstart'], (event) => this.hear(event)),
    );
    this.follow();
    // A view is often bound first, and put in its place straight afterwards.
    if (!this.elements[0]?.isConnected) queueMicrotask(() => this.readers.size > 0 && this.follow());
  }

  /** Publishes the values that have changed, and those that `input` on `edited` concerns even if they seem not to. */
  publish(edited?: EventTarget | null): void {
    // All look before any publishes, since a subscriber may write to the field.
    const due = [...this.readers].filter((reader) => reader.isBehind() || (edited && reader.isEditedBy(edited)));
    for (const reader of due) reader.look();
    for (const reader of due) reader.publish();
  }

  /** The event comes before the values change. They have by the next microtask, unless the user pressed the button. */
  expectReset(form: EventTarget | null): void {
    const isInForm = (element: Element): boolean =>
      (element as HTMLInputElement).form === form || element.closest('form') === form;
    if (!this.elements.some(isInForm)) return;
    queueMicrotask(() => this.publish());
    this.afterReset.set(0);
  }

  noteRadio(): void {
    if (this.elements[0]?.matches('[type=radio i], :not(input, textarea, select)')) this.publish();
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    this.enrolment.dispose();
    this.afterReset.dispose();
  }

  private hear(event: InputEvent): void {
    this.follow();
    if (event.type === 'compositionstart') {
      for (const reader of this.readers) reader.look();
      return;
    }
    // Scripts set values unseen, so `input` always counts. But `change` and a composition's end repeat what is known.
    const isFresh = event.type === 'input' && !event.isComposing && !/composition/i.test(event.inputType);
    this.publish(isFresh ? event.target : undefined);
  }

  /** Listens in the tree where the field is now. */
  follow(): void {
    const [element] = this.elements;
    if (element)
      this.enrolment.moveTo([element.getRootNode(), ...(element.isConnected ? [] : likelyDocuments(element))]);
  }
}

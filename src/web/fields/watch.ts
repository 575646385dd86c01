import type { Reference } from '../../kernel/weak.js';
import { hasFocus } from '../dom/focus.js';
import { pageOf } from '../dom/kinds.js';
import type { TextField } from './caret.js';
import type { Editable, Reader } from './edits.js';
import { type Resident, residents, Surroundings } from './surroundings.js';

const NO_READERS: readonly Reader[] = [];

/** The watch on `target`, if it has readers or writers. */
export function watchOn(target: Editable): FieldWatch | undefined {
  const watch = residents.get(target) as FieldWatch | undefined;
  return watch?.page && watch;
}

/** The one watch that `target` ever has. It does nothing until a reader or a binding is added. */
export function watchFor(target: Editable): FieldWatch {
  let watch = residents.get(target) as FieldWatch | undefined;
  if (!watch) {
    watch = new FieldWatch();
    residents.set(target, watch);
  }
  return watch;
}

/** Hears all that may change one field. Only its readers hold the field, so a binding that writes can hold this. */
export class FieldWatch implements Resident {
  /** Replaced at each change, so that a loop over it need not mind who comes and goes. */
  readers = NO_READERS;
  page: Surroundings | undefined = undefined;
  /** The weak reference that the field's typed values share. */
  reference: Reference<TextField> | undefined = undefined;
  /** The text that was written last, and how much the page had heard by then. */
  private written: string | undefined = undefined;
  private writtenAt = 0;
  private tree: Surroundings | undefined = undefined;
  private isPlaced = false;
  private hearsChange = false;
  private bindings = 0;
  private oneWayBindings = 0;
  private isPublishing = false;
  /** Whether an edit has gone out that a binding may yet bring back. */
  private awaitsEcho = false;
  private compositions = 0;

  addReader(reader: Reader): void {
    if (!this.page) this.follow(reader.target);
    this.readers = this.readers === NO_READERS ? [reader] : [...this.readers, reader];
    if (this.readers.length === 1) this.listen('input');
    // A field in a page need not listen until its surroundings see one coming, and most never get one.
    if (!this.isPlaced || reader.field.parts) this.expectChange();
    // A view is often bound first, and put in its place straight afterwards.
    if (!this.isPlaced) Promise.resolve().then(() => this.readers.length > 0 && this.follow(reader.target));
  }

  removeReader(reader: Reader): void {
    if (this.readers.length > 1) this.readers = this.readers.filter((other) => other !== reader);
    else {
      this.listen('input', 'removeEventListener');
      if (this.hearsChange) this.listen('change', 'removeEventListener');
      this.hearsChange = false;
      this.readers = NO_READERS;
    }
    this.closeIfIdle();
  }

  /** Returns the function that removes the binding. */
  addBinding(target: Editable, isTwoWay?: boolean): () => void {
    if (!this.page) this.follow(target);
    const oneWay = isTwoWay ? 0 : 1;
    this.bindings++;
    this.oneWayBindings += oneWay;
    return () => {
      this.bindings--;
      this.oneWayBindings -= oneWay;
      this.closeIfIdle();
    };
  }

  /** Whether the write that is coming may only be the user's last edit, on its way back from the model. */
  takeEcho(target: Editable): boolean {
    const { awaitsEcho } = this;
    this.awaitsEcho = false;
    return this.isPublishing || (awaitsEcho && 'nodeType' in target && hasFocus(target));
  }

  /** The readers that have heard all there is. What the others have yet to hear of, they must after a write too. */
  upToDate(): readonly Reader[] {
    return this.readers.filter((reader) => !reader.isBehind());
  }

  /** Like `upToDate`, for a write of text. An edit of that is published whatever is written, so only a reset counts. */
  upToDateWithText(): readonly Reader[] {
    return this.page?.isRechecking || this.tree?.isRechecking ? this.upToDate() : this.readers;
  }

  /** Sees to it that the `change` event which may follow a write does not pass it off to `readers` as an edit. */
  noteWrite(target: Editable, readers: readonly Reader[], text?: string): void {
    const { page } = this;
    if (!page) return;
    // The page hears nothing of a field that is not in it.
    this.written = this.isPlaced ? text : undefined;
    this.writtenAt = page.heard;
    if (!this.isPlaced) this.follow(target);
    for (let index = 0; index < readers.length; index++) readers[index].look();
    for (let index = 0, all = this.readers; index < all.length; index++) {
      if (all[index].field.hearsWrites) all[index].publish();
    }
  }

  /**
   * The text that was written last, if nothing has been heard since and the caret is still at its end, which also shows
   * that the field took all of it. To read a text back costs as much as to write it.
   */
  recallText(field: TextField): string | undefined {
    const { written } = this;
    const isCurrent = written !== undefined && this.writtenAt === this.page?.heard;
    return isCurrent && field.selectionStart === written.length ? written : undefined;
  }

  handleEvent(event: InputEvent): void {
    // A live list of radio buttons may have lost one, which then cannot be told to stop.
    if (this.readers.length === 0) return;
    this.follow(this.readers[0].target);
    const count = this.page?.composition.count ?? 0;
    // Scripts set values unseen, so `input` always counts. But `change` and a composition's end repeat what is known.
    const isComposed = event.isComposing || /composition/i.test(event.inputType);
    const isFresh = event.type === 'input' && (!isComposed || count !== this.compositions);
    this.compositions = count;
    this.publish((reader) => !reader.field.events && (reader.isBehind() || (isFresh && reader.isEditedBy(event))));
  }

  expectChange(): void {
    if (this.hearsChange || this.readers.length === 0) return;
    this.hearsChange = true;
    this.listen('change');
  }

  recheck(form?: EventTarget | null): void {
    this.publish((reader) => (!form || isInForm(reader.target, form)) && reader.isBehind());
  }

  recheckRadios(): void {
    this.publish((reader) => reader.field.followsRadios?.(reader.target) && reader.isBehind());
  }

  /** Publishes to the readers that are due. All look before any publishes, since a subscriber may write to the field. */
  publish(isDue: (reader: Reader) => unknown): void {
    const due = this.readers.filter(isDue);
    const { isPublishing } = this;
    this.written = undefined;
    if (due.some((reader) => !reader.field.hearsWrites)) {
      this.awaitsEcho = this.oneWayBindings > 0;
      this.isPublishing = true;
    }
    for (const reader of due) reader.look();
    for (const reader of due) reader.publish();
    this.isPublishing = isPublishing;
  }

  /** Listens in the page and the tree where the field is now. */
  follow(target: Editable): void {
    const element = 'nodeType' in target ? target : target[0];
    if (!element) return;
    this.isPlaced = element.isConnected;
    const root = this.isPlaced ? element.getRootNode() : (element as HTMLInputElement).form;
    const page = root && root === globalThis.document ? root : pageOf(element);
    this.page = this.move(this.page, page);
    if (this.tree || root !== page) this.tree = this.move(this.tree, root === page ? undefined : root);
  }

  private move(from: Surroundings | undefined, root?: Node | null): Surroundings | undefined {
    const to = root ? Surroundings.of(root) : undefined;
    to?.present.add(this);
    if (to !== from) from?.leave(this);
    return to;
  }

  private listen(type: string, method: 'addEventListener' | 'removeEventListener' = 'addEventListener'): void {
    const { target } = this.readers[0];
    if ('nodeType' in target) target[method](type, this);
    else for (const element of elementsOf(target)) element[method](type, this);
  }

  private closeIfIdle(): void {
    if (this.bindings + this.readers.length > 0) return;
    this.awaitsEcho = false;
    this.page?.leave(this);
    this.tree?.leave(this);
    this.page = this.tree = this.written = undefined;
  }
}

function elementsOf(target: Editable): readonly Element[] {
  return 'nodeType' in target ? [target] : Array.from(target);
}

function isInForm(target: Editable, form: EventTarget): boolean {
  return elementsOf(target).some((each) => (each as HTMLInputElement).form === form || each.closest('form') === form);
}

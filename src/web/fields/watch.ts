import { hasFocus } from '../dom/focus.js';
import { pageOf } from '../dom/kinds.js';
import type { Composition } from './composition.js';
import type { Editable, Reader } from './edits.js';
import { type Resident, Surroundings } from './surroundings.js';

const watches = /* @__PURE__ */ new WeakMap<Editable, FieldWatch>();
const NO_READERS: readonly Reader[] = [];

/** The watch on `target`, if it has readers or writers. */
export function watchOn(target: Editable): FieldWatch | undefined {
  const watch = watches.get(target);
  return watch?.page && watch;
}

/** The watch on `target`, which the caller must go on to read or to write. */
export function openWatch(target: Editable): FieldWatch {
  let watch = watches.get(target);
  if (!watch) {
    watch = new FieldWatch();
    watches.set(target, watch);
  }
  if (!watch.page) watch.follow(target);
  return watch;
}

/** Hears all that may change one field. Only its readers hold the field, so a binding that writes can hold this. */
export class FieldWatch implements Resident {
  /** Replaced at each change, so that a loop over it need not mind who comes and goes. */
  readers = NO_READERS;
  page: Surroundings | undefined = undefined;
  private tree: Surroundings | undefined = undefined;
  private isPlaced = false;
  private bindings = 0;
  private oneWayBindings = 0;
  private isPublishing = false;
  /** Whether an edit has gone out that a binding may yet bring back. */
  private awaitsEcho = false;
  private compositions = 0;

  get composition(): Composition | undefined {
    return this.page?.composition;
  }

  addReader(reader: Reader): void {
    if (this.readers.length === 0) this.listen(reader.target, 'addEventListener');
    this.readers = [...this.readers, reader];
    // A view is often bound first, and put in its place straight afterwards.
    if (!this.isPlaced) Promise.resolve().then(() => this.readers.length > 0 && this.follow(reader.target));
  }

  removeReader(reader: Reader): void {
    this.readers = this.readers.filter((other) => other !== reader);
    if (this.readers.length === 0) this.listen(reader.target, 'removeEventListener');
    this.closeIfIdle();
  }

  /** Returns the function that removes the binding. */
  addBinding(isTwoWay?: boolean): () => void {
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

  /** Runs `write`, and sees to it that the `change` event which may follow does not pass it off as an edit. */
  writeQuietly(target: Editable, write: () => void): void {
    // What a reader has yet to hear of, such as a reset, it must still hear of afterwards.
    const upToDate = this.readers.filter((reader) => !reader.field.hearsWrites && !reader.isBehind());
    write();
    for (const reader of upToDate) reader.look();
    if (!this.isPlaced && this.page) this.follow(target);
    if (upToDate.length < this.readers.length) this.publish((reader) => reader.field.hearsWrites && reader.isBehind());
  }

  handleEvent(event: InputEvent): void {
    this.follow(this.readers[0].target);
    const count = this.composition?.count ?? 0;
    // Scripts set values unseen, so `input` always counts. But `change` and a composition's end repeat what is known.
    const isComposed = event.isComposing || /composition/i.test(event.inputType);
    const isFresh = event.type === 'input' && (!isComposed || count !== this.compositions);
    this.compositions = count;
    this.publish((reader) => !reader.field.events && (reader.isBehind() || (isFresh && reader.isEditedBy(event))));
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
    const element = elementsOf(target)[0];
    const page = pageOf(element);
    this.isPlaced = element.isConnected;
    const root = this.isPlaced ? element.getRootNode() : (element as HTMLInputElement).form;
    this.page = this.move(this.page, page);
    this.tree = this.move(this.tree, root === page ? undefined : root);
  }

  private move(from: Surroundings | undefined, root?: Node | null): Surroundings | undefined {
    const to = root ? Surroundings.of(root) : undefined;
    to?.residents.add(this);
    if (to !== from) from?.leave(this);
    return to;
  }

  private listen(target: Editable, method: 'addEventListener' | 'removeEventListener'): void {
    for (const element of elementsOf(target)) {
      element[method]('input', this);
      element[method]('change', this);
    }
  }

  private closeIfIdle(): void {
    if (this.bindings + this.readers.length > 0) return;
    this.page = this.move(this.page);
    this.tree = this.move(this.tree);
  }
}

function elementsOf(target: Editable): readonly Element[] {
  return 'nodeType' in target ? [target] : Array.from(target);
}

function isInForm(target: Editable, form: EventTarget): boolean {
  return elementsOf(target).some((each) => (each as HTMLInputElement).form === form || each.closest('form') === form);
}

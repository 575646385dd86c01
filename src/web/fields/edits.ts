import type { Resource } from '../../kernel/sink.js';
import type { Control } from '../control.js';
import type { State } from '../feeds.js';
import { type FieldWatch, watchFor, watchOn } from './watch.js';

/** A form field, or what holds a group of radio buttons. */
export type Editable = Element | ArrayLike<Element>;

/** One of the values of a form field. */
export interface FieldValue<Target, T> extends Pick<State<Target, T>, 'read' | 'equals'> {
  /** The value, if `watch` knows it without asking the field. */
  recall?(target: Target, watch: FieldWatch): T | undefined;
  /** The elements whose `input` events are edits, if that is not the target itself. */
  parts?(target: Target): readonly EventTarget[];
  /** Whether checking a radio button elsewhere may change it. */
  followsRadios?(target: Target): boolean;
  /** Whether a write is published too. */
  readonly hearsWrites?: boolean;
  /** The events that tell of an edit, if they are not `input` and `change`. Its own `watch` listens for them. */
  readonly events?: readonly string[];
}

/** One subscription's view of a field. */
export class Reader<Target extends Editable = Editable, T = unknown> implements Resource {
  private readonly watch: FieldWatch;
  private noted!: T;

  constructor(
    readonly target: Target,
    readonly field: FieldValue<Target, T>,
    readonly publish: () => void,
  ) {
    this.watch = watchFor(target);
    this.look();
    this.watch.addReader(this as Reader);
  }

  /** Whether the value differs from the one that it last looked at. */
  isBehind(): boolean {
    const { field } = this;
    return !(field.equals ?? Object.is)(this.noted, field.read(this.target));
  }

  look(): void {
    const { field, target } = this;
    this.noted = field.recall?.(target, this.watch) ?? field.read(target);
  }

  isEditedBy({ target }: Event): boolean {
    return this.field.parts?.(this.target).includes(target as EventTarget) ?? target === (this.target as unknown);
  }

  dispose(): void {
    this.watch.removeReader(this as Reader);
  }
}

/** The control that publishes each edit of a field once. `write` must go through `writeQuietly`. */
export function editable<Target extends Editable, T>(
  field: FieldValue<Target, T> & Pick<Control<Target, T>, 'write'>,
): Control<Target, T> {
  return { ...field, mayRepeat: true, watch: (target, publish) => new Reader(target, field, publish) };
}

/** Runs `write`, which is not to be published as an edit. */
export function writeQuietly(target: Editable, write: () => void): void {
  const watch = watchOn(target);
  const readers = watch?.upToDate() ?? [];
  write();
  watch?.noteWrite(target, readers);
}

/** Publishes the values of `target` that have changed with no event of its own. */
export function publishChanges(target: Editable): void {
  watchOn(target)?.recheck();
}

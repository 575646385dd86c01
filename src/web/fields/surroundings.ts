import { type Reference, weakReference } from '../../kernel/weak.js';
import { bare, pageOf } from '../dom/kinds.js';
import { stopListening } from '../dom/listen.js';
import { COMPOSITION_EVENTS, Composition } from './composition.js';

/** What hears of the changes that reach a field with no event of its own. */
export interface Resident {
  /** Publishes what has changed: if `form` is given, only if the field is in it. */
  recheck(form?: EventTarget | null): void;
  recheckRadios(): void;
  /** A `change` event is on its way to the field. */
  expectChange(): void;
}

/** The resident for each field. */
export const residents: WeakMap<object, Resident> = /* @__PURE__ */ new WeakMap();

const TREE_EVENTS = ['reset', 'change'];
const PAGE_EVENTS = /* @__PURE__ */ TREE_EVENTS.concat(COMPOSITION_EVENTS);
/** Going back, the browser puts in the fields what they held, and then sends only this. */
const VIEW_EVENTS = ['pageshow'];

const known = /* @__PURE__ */ new WeakMap<Node, Surroundings>();

/** One set of listeners on a document, a shadow root or a form that is in neither, for all the fields inside. */
export class Surroundings {
  readonly present = new Set<Resident>();
  readonly composition = new Composition();
  /** How many events it has heard, any of which may have changed a field. */
  heard = 0;
  /** Whether fields may have changed that have not been looked at yet. */
  isRechecking = false;
  /** Weak, since a binding that only writes holds this, and must keep no field alive. */
  private readonly root: Reference<Node>;
  private readonly types: readonly string[];
  private readonly timers = new Set<ReturnType<typeof setTimeout>>();

  /** Those of `root`, which begin to listen if they are new. They stop when the last resident leaves. */
  static of(root: Node): Surroundings {
    return known.get(root) ?? new Surroundings(root);
  }

  private constructor(root: Node) {
    this.root = weakReference(root);
    this.types = 'defaultView' in root ? PAGE_EVENTS : TREE_EVENTS;
    known.set(root, this);
    // Capturing puts this ahead of the listeners that write in answer to the same event.
    for (const type of this.types) bare(root).addEventListener(type, this, true);
    for (const type of VIEW_EVENTS) viewOf(root)?.addEventListener(type, this, true);
  }

  leave(resident: Resident): void {
    if (!this.present.delete(resident) || this.present.size > 0) return;
    const root = this.root.deref();
    for (const timer of this.timers) clearTimeout(timer);
    if (!root) return;
    known.delete(root);
    stopListening(root, this.types, this, true);
    stopListening(viewOf(root), VIEW_EVENTS, this, true);
  }

  handleEvent(event: Event): void {
    const { type, target } = event;
    this.heard++;
    if (type === 'reset') this.recheckSoon(target);
    else if (type === 'pageshow') this.recheckSoon();
    else if (type !== 'change') this.composition.hear(event as InputEvent);
    else {
      residents.get(target as EventTarget)?.expectChange();
      if ((target as HTMLInputElement).type === 'radio') this.recheckRadios();
    }
  }

  /** Checking a radio button unchecks another without a word to it. */
  recheckRadios(): void {
    for (const resident of this.present) resident.recheckRadios();
  }

  /** A reset comes before the values change. They have by the next microtask, unless the user pressed the button. */
  private recheckSoon(form?: EventTarget | null): void {
    const recheck = (): void => {
      for (const resident of this.present) resident.recheck(form);
    };
    const timer = setTimeout(() => {
      this.timers.delete(timer);
      this.isRechecking = this.timers.size > 0;
      recheck();
    });
    this.timers.add(timer);
    this.isRechecking = true;
    Promise.resolve().then(recheck);
  }
}

/** Publishes what has changed among the radio buttons in the tree of `radio`. */
export function radiosDidChange(radio: Element): void {
  known.get(radio.getRootNode())?.recheckRadios();
  if (!radio.isConnected) known.get(pageOf(radio))?.recheckRadios();
}

function viewOf(root: Node): Window | null | undefined {
  return (bare(root) as Partial<Document>).defaultView;
}

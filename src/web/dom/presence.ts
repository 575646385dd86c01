import { Disposables, DisposeBag } from '../../disposables/containers.js';
import type { Disposable } from '../../kernel/disposable.js';
import type { Resource } from '../../kernel/sink.js';
import { noop } from '../../kernel/values.js';
import { Leases } from '../leases.js';
import { bare, pageOf } from './kinds.js';
import { listen, observeMutations, observeSize, observeVisibility } from './listen.js';
import { Enrolment, RootWatch } from './roots.js';

/** Calls `listener` each time that `element` leaves the page, until the result is disposed. */
export function onDetached(element: Element, listener: () => void): Disposable {
  return onMove(element, 'departures', listener);
}

/** Calls `listener` each time that `element` enters the page, until the result is disposed. */
export function onAttached(element: Element, listener: () => void): Disposable {
  return onMove(element, 'arrivals', listener);
}

function onMove(element: Element, kind: 'arrivals' | 'departures', listener: () => void): Disposable {
  const lease = presences.acquire(element);
  const listeners = lease.resource[kind];
  // Its own function, since one listener may be given twice.
  const entry = (): void => listener();
  listeners.add(entry);
  return Disposables.create(() => listeners.delete(entry), lease);
}

/** The bag of `element`. A disposed one stays until the element is back, so that what comes too late is not kept. */
export function bagOf(element: Element): DisposeBag {
  const known = bags.get(element);
  if (known && !(known.isDisposed && isInPage(element))) return known;
  const bag = new ElementBag(presences.acquire(element));
  bags.set(element, bag);
  return bag;
}

const bags = /* @__PURE__ */ new WeakMap<Element, DisposeBag>();
const presences = /* @__PURE__ */ new Leases((element: Element) => new Presence(element));

const trees = /* @__PURE__ */ new RootWatch<Presence>((root, members) => {
  const check = (removed: readonly Node[] = []): void => {
    const nodes = new Set(removed);
    for (const presence of [...members]) presence.check(nodes);
  };
  const stopObserving = observeMutations(root, { childList: true, subtree: true }, (records) =>
    check(records.flatMap((record) => Array.from(record.removedNodes))),
  );
  const stopListening = onUnload(root, check);
  return () => {
    stopObserving();
    stopListening();
  };
});

/** The documents whose frame or window has gone on to another, or closed. No mutation tells of that. */
const unloaded = /* @__PURE__ */ new WeakSet<Node>();

function onUnload(root: Node, listener: () => void): () => void {
  const view = (root as Partial<Document>).defaultView;
  if (!view || root === globalThis.document) return noop;
  const stopHearingView = listen<PageTransitionEvent>(view, ['pagehide'], ({ persisted }) => {
    // A page that is kept for the Back button has not left.
    if (persisted) return;
    unloaded.add(root);
    listener();
  });
  // The blank document that a frame starts with may go without a word.
  const stopHearingFrame = view.frameElement ? listen(view.frameElement, ['load'], () => listener()) : noop;
  return () => {
    stopHearingView();
    stopHearingFrame();
  };
}

/** Keeps its element watched for as long as it is usable. Clearing it does not end that. */
class ElementBag extends DisposeBag {
  constructor(private readonly watch: Resource) {
    super();
  }

  override dispose(): void {
    this.watch.dispose();
    super.dispose();
  }
}

/** Whether an element is in the page. Mutations are reported after the script, when one that only moved is back. */
class Presence implements Resource {
  readonly arrivals = new Set<() => void>();
  readonly departures = new Set<() => void>();
  private readonly enrolment: Enrolment<Presence> = new Enrolment(trees, this);
  private isPresent = false;
  private isDisposed = false;
  private stopAwaiting: (() => void) | undefined = undefined;

  constructor(private readonly element: Element) {
    this.follow();
    if (!this.isPresent) Promise.resolve().then(this.noteArrival);
  }

  check(removed: ReadonlySet<Node>): void {
    if (this.isDisposed) return;
    const { element, isPresent: wasPresent } = this;
    this.follow();
    const hasBeen = wasPresent || this.isPresent || isWithin(element, removed);
    if (hasBeen && !wasPresent) for (const listener of [...this.arrivals]) listener();
    if (this.isPresent || !hasBeen) return;
    // The bag goes last, since it may hold a subscription to this very event.
    const bag = bags.get(element);
    for (const listener of [...this.departures]) listener();
    bag?.dispose();
  }

  dispose(): void {
    this.isDisposed = true;
    this.enrolment.dispose();
    this.stopAwaiting?.();
  }

  private readonly noteArrival = (): void => {
    if (isInPage(this.element)) this.check(new Set());
  };

  private follow(): void {
    const { element } = this;
    this.isPresent = isInPage(element);
    this.enrolment.moveTo(this.isPresent ? rootsAround(element) : [pageOf(element)]);
    if (!bare(element).isConnected) this.stopAwaiting ??= whenLaidOut(element, this.noteArrival);
    else {
      this.stopAwaiting?.();
      this.stopAwaiting = undefined;
    }
  }
}

/** Layout is the only sign that an element has arrived in a shadow root or frame that nobody watches. */
function whenLaidOut(element: Element, listener: () => void): () => void {
  // The simulated DOMs in which applications are tested have no layout.
  if (!globalThis.ResizeObserver || !globalThis.IntersectionObserver) return noop;
  let stopMeasuring: (() => void) | undefined;
  const stopLooking = observeVisibility(element, () => {
    // Not sooner: a size observer that starts inside another's callback raises an error on the window.
    stopMeasuring ??= observeSize(element, listener);
    listener();
  });
  return () => {
    stopLooking();
    stopMeasuring?.();
  };
}

/** The nodes of a removed frame stay connected to its document, but that loses its window. */
function isInPage(element: Element): boolean {
  const { isConnected, ownerDocument } = bare(element);
  return isConnected && Boolean(ownerDocument.defaultView) && !unloaded.has(ownerDocument);
}

/** An observer sees into neither shadow roots nor frames, so each tree around `node` needs its own. */
export function rootsAround(node: Node): Node[] {
  const root = bare(node).getRootNode();
  const holder = holderOf(root);
  return holder ? [root, ...rootsAround(holder)] : [root];
}

function isWithin(node: Node | null | undefined, nodes: ReadonlySet<Node>): boolean {
  return Boolean(node && (nodes.has(node) || isWithin(bare(node).parentNode ?? holderOf(node), nodes)));
}

function holderOf(root: Node): Element | null | undefined {
  if (root.nodeType === root.DOCUMENT_FRAGMENT_NODE) return (root as Partial<ShadowRoot>).host;
  return (root as Partial<Document>).defaultView?.frameElement;
}

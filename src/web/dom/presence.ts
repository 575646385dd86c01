import { Disposables, DisposeBag } from '../../disposables/containers.js';
import type { Disposable } from '../../kernel/disposable.js';
import type { Resource } from '../../kernel/sink.js';
import { noop } from '../../kernel/values.js';
import { Leases } from '../leases.js';
import { observeMutations, observeSize, observeVisibility } from './listen.js';
import { Enrolment, likelyDocuments, RootWatch } from './roots.js';

/** Calls `listener` each time that `element` leaves the page, until the result is disposed. */
export function onDetached(element: Element, listener: () => void): Disposable {
  const lease = presences.acquire(element);
  lease.resource.listeners.add(listener);
  return Disposables.create(() => lease.resource.listeners.delete(listener), lease);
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

const trees = /* @__PURE__ */ new RootWatch<Presence>((root, members) =>
  observeMutations(root, { childList: true, subtree: true }, (records) => {
    const removed = new Set(records.flatMap((record) => [...record.removedNodes]));
    for (const presence of [...members]) presence.check(removed);
  }),
);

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
  readonly listeners = new Set<() => void>();
  private readonly enrolment: Enrolment<Presence> = new Enrolment(trees, this);
  private isPresent = false;
  private isDisposed = false;
  private stopAwaiting: (() => void) | undefined = undefined;

  constructor(private readonly element: Element) {
    this.follow();
    if (!this.isPresent) queueMicrotask(this.noteArrival);
  }

  check(removed: ReadonlySet<Node>): void {
    if (this.isDisposed) return;
    const { element, isPresent: wasPresent } = this;
    this.follow();
    if (this.isPresent || !(wasPresent || isWithin(element, removed))) return;
    // The bag goes last, since it may hold a subscription to this very event.
    const bag = bags.get(element);
    for (const listener of [...this.listeners]) listener();
    bag?.dispose();
  }

  dispose(): void {
    this.isDisposed = true;
    this.enrolment.dispose();
    this.stopAwaiting?.();
  }

  private readonly noteArrival = (): void => {
    if (!this.isDisposed && isInPage(this.element)) this.follow();
  };

  private follow(): void {
    const { element } = this;
    this.isPresent = isInPage(element);
    this.enrolment.moveTo(this.isPresent ? rootsAround(element) : likelyDocuments(element));
    if (!element.isConnected) this.stopAwaiting ??= whenLaidOut(element, this.noteArrival);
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
  return element.isConnected && element.ownerDocument.defaultView !== null;
}

/** An observer sees into neither shadow roots nor frames, so each tree around `node` needs its own. */
function rootsAround(node: Node): Node[] {
  const root = node.getRootNode();
  const holder = holderOf(root);
  return holder ? [root, ...rootsAround(holder)] : [root];
}

function isWithin(node: Node | null | undefined, nodes: ReadonlySet<Node>): boolean {
  return Boolean(node && (nodes.has(node) || isWithin(node.parentNode ?? holderOf(node), nodes)));
}

function holderOf(root: Node): Element | null | undefined {
  if (root.nodeType === root.DOCUMENT_FRAGMENT_NODE) return (root as Partial<ShadowRoot>).host;
  return (root as Partial<Document>).defaultView?.frameElement;
}

import { DisposeBag } from '../../disposables/containers.js';
import type { Resource } from '../../kernel/sink.js';
import { noop } from '../../kernel/values.js';
import { observeMutations, observeSize, observeVisibility } from './listen.js';
import { Enrolment, likelyDocuments, RootWatch } from './roots.js';

const trees = /* @__PURE__ */ new RootWatch<Presence>((root, presences) =>
  observeMutations(root, { childList: true, subtree: true }, (records) => {
    const removed = new Set(records.flatMap((record) => [...record.removedNodes]));
    for (const presence of [...presences]) presence.noteRemovals(removed);
  }),
);

/**
 * Calls `left` each time that `element` leaves the page. Mutations are reported once the running script is over, and
 * by then an element that was only moved is back.
 */
export class Presence implements Resource {
  private readonly enrolment: Enrolment<Presence> = new Enrolment(trees, this);
  private isPresent = false;
  private isDisposed = false;
  private stopAwaiting = noop;

  constructor(
    private readonly element: Element,
    private readonly left: () => void,
  ) {
    this.follow();
    if (!this.isPresent) queueMicrotask(this.noteArrival);
  }

  noteRemovals(removed: ReadonlySet<Node>): void {
    const wasRemoved = removed.size > 0 && ancestry(this.element).some((node) => removed.has(node));
    const isPresent = isInPage(this.element);
    if (this.isDisposed || (isPresent === this.isPresent && !wasRemoved)) return;
    this.follow();
    if (!isPresent) this.left();
  }

  dispose(): void {
    this.isDisposed = true;
    this.enrolment.dispose();
    this.stopAwaiting();
  }

  private readonly noteArrival = (): void => {
    if (!this.isDisposed && isInPage(this.element)) this.follow();
  };

  /** An observer sees into neither shadow roots nor frames, so every tree around the element needs its own. */
  private follow(): void {
    const { element } = this;
    this.isPresent = isInPage(element);
    this.enrolment.moveTo(
      this.isPresent ? ancestry(element).filter((node) => !node.parentNode) : likelyDocuments(element),
    );
    this.stopAwaiting();
    this.stopAwaiting = this.isPresent ? noop : whenLaidOut(element, this.noteArrival);
  }
}

/** Layout is the only sign that an element has arrived in a shadow root that nobody watches. */
function whenLaidOut(element: Element, listener: () => void): () => void {
  // The simulated DOMs in which applications are tested have no layout.
  if (!globalThis.ResizeObserver || !globalThis.IntersectionObserver) return noop;
  const stops = [observeSize(element, listener), observeVisibility(element, listener)];
  return () => {
    for (const stop of stops) stop();
  };
}

/** The nodes of a removed frame stay connected to its document, but that loses its window. */
function isInPage(element: Element): boolean {
  return element.isConnected && element.ownerDocument.defaultView !== null;
}

/** `element` and all that is around it, through shadow hosts and frames. */
function ancestry(element: Element): Node[] {
  const nodes: Node[] = [];
  for (let node: Node | null | undefined = element; node; node = node.parentNode ?? holderOf(node)) nodes.push(node);
  return nodes;
}

function holderOf(root: Node): Element | null | undefined {
  if (root.nodeType === root.DOCUMENT_FRAGMENT_NODE) return (root as Partial<ShadowRoot>).host;
  return (root as Partial<Document>).defaultView?.frameElement;
}

class ElementBag extends DisposeBag {
  private readonly presence: Presence;

  constructor(element: Element) {
    super();
    this.presence = new Presence(element, () => this.dispose());
  }

  override dispose(): void {
    this.presence.dispose();
    super.dispose();
  }
}

const bags = /* @__PURE__ */ new WeakMap<Element, DisposeBag>();

/** The bag of `element`. A disposed one stays until the element is back, so that what comes too late is not kept. */
export function bagOf(element: Element): DisposeBag {
  const known = bags.get(element);
  if (known && !(known.isDisposed && isInPage(element))) return known;
  const bag = new ElementBag(element);
  bags.set(element, bag);
  return bag;
}

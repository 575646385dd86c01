import { bare } from './kinds.js';

/** Calls `listener` for each event of `types` on `target`. Returns the function that stops listening. */
export function listen<E extends Event = Event>(
  target: EventTarget,
  types: readonly string[],
  listener: (event: E) => void,
  options?: AddEventListenerOptions | boolean,
): () => void {
  for (const type of types) bare(target).addEventListener(type, listener as EventListener, options);
  return () => stopListening(target, types, listener as EventListener, options);
}

export function stopListening(
  target: EventTarget | null | undefined,
  types: readonly string[],
  listener: EventListenerOrEventListenerObject,
  options?: AddEventListenerOptions | boolean,
): void {
  try {
    for (const type of types) bare(target)?.removeEventListener(type, listener, options);
  } catch (error) {
    // A window that has gone on to another origin is out of reach, and has lost its listeners anyway.
    if ((error as Error).name !== 'SecurityError') throw error;
  }
}

/** Calls `listener` with each batch of mutations of `node`. Returns the function that stops observing. */
export function observeMutations(
  node: Node,
  options: MutationObserverInit,
  listener: (records: MutationRecord[]) => void,
): () => void {
  const observer = new (viewOf(node).MutationObserver)((records) => listener(records));
  observer.observe(node, options);
  return () => observer.disconnect();
}

/** Calls `listener` when the border box of `element` changes size. Returns the function that stops observing. */
export function observeSize(element: Element, listener: () => void): () => void {
  const observer = new ResizeObserver(() => listener());
  observer.observe(element, { box: 'border-box' });
  return () => observer.disconnect();
}

/** Tells `listener` whether `element` is in view, soon and at each change. Returns the function that stops that. */
export function observeVisibility(element: Element, listener: (isVisible: boolean) => void): () => void {
  const observer = new IntersectionObserver((entries) => {
    for (const entry of entries) listener(entry.isIntersecting);
  });
  observer.observe(element);
  return () => observer.disconnect();
}

/** A test may make its page with jsdom or happy-dom, and leave the globals alone. */
function viewOf(node: Node): typeof globalThis {
  return 'MutationObserver' in globalThis
    ? globalThis
    : ((node.ownerDocument ?? (node as Document)).defaultView as never);
}

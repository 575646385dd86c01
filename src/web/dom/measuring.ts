import { noop } from '../../kernel/values.js';
import type { State } from '../feeds.js';
import type { Size } from './geometry.js';
import { bare } from './kinds.js';
import { listen, observeMutations, observeSize } from './listen.js';
import { onAttached, rootsAround } from './presence.js';

export const EVERY_MUTATION: MutationObserverInit = {
  attributes: true,
  characterData: true,
  childList: true,
  subtree: true,
};

export const borderBox: State<Element, Size> = {
  read(element) {
    const node = bare(element);
    if ('offsetWidth' in node) {
      const { offsetWidth, offsetHeight } = node as HTMLElement;
      return { width: offsetWidth, height: offsetHeight };
    }
    const { width, height } = node.getBoundingClientRect();
    return { width: Math.round(width), height: Math.round(height) };
  },
  watch(element, changed) {
    let stopGuessing: (() => void) | undefined;
    // An observer that starts inside another's callback raises an error on the window, so this waits for a frame.
    const review = inNextFrame(() => {
      const { clientWidth, clientHeight } = bare(element);
      stopGuessing?.();
      // A size observer is blind to an inline box, and so to a hidden element that turns into one.
      stopGuessing = clientWidth + clientHeight === 0 ? onLikelyReflow(element, review.request) : undefined;
      changed();
    });
    const stopObserving = observeSize(element, () => {
      if (stopGuessing || bare(element).clientWidth === 0) review.request();
      changed();
    });
    review.request();
    return () => {
      review.cancel();
      stopObserving();
      stopGuessing?.();
    };
  },
  equals: (first, second) => first.width === second.width && first.height === second.height,
};

/** Runs `action` once in the next frame, however often that is requested. */
export function inNextFrame(action: () => void): { readonly request: () => void; readonly cancel: () => void } {
  let frame: number | undefined;
  return {
    request(): void {
      frame ??= requestAnimationFrame(() => {
        frame = undefined;
        action();
      });
    },
    cancel: () => frame !== undefined && cancelAnimationFrame(frame),
  };
}

/** Calls `listener` on each sign that the text around `element` may have been laid out anew. */
function onLikelyReflow(element: Element, listener: () => void): () => void {
  const { isConnected, ownerDocument, shadowRoot } = bare(element);
  if (!isConnected) {
    const arrival = onAttached(element, listener);
    return () => arrival.dispose();
  }
  const roots = [...rootsAround(element), ...(shadowRoot ? [shadowRoot] : [])];
  const signs = ['load', 'transitionend', 'animationend', 'pointerover', 'pointerout', 'focusin', 'focusout'];
  const stops = [
    ...roots.flatMap((root) => [observeMutations(root, EVERY_MUTATION, listener), listen(root, signs, listener, true)]),
    listen(ownerDocument.defaultView ?? ownerDocument, ['resize'], listener),
    listen(ownerDocument.fonts ?? ownerDocument, ['loadingdone'], listener),
    onResizeOfBlock(element, listener),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

/** Watches the box in which the lines of `element` wrap. */
function onResizeOfBlock(element: Element, listener: () => void): () => void {
  let block: Element | null | undefined = element;
  while (block && bare(block).clientWidth === 0) {
    const node: Element = bare(block);
    block = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
  }
  if (!block) return noop;
  // An observer begins by telling the size as it is, which is no news.
  const { clientWidth, clientHeight } = bare(block);
  const node = bare(block);
  return observeSize(
    block,
    () => (node.clientWidth === clientWidth && node.clientHeight === clientHeight) || listener(),
  );
}

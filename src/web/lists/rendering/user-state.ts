import { noop } from '../../../kernel/values.js';
import { hasFocus } from '../../dom/focus.js';

type Restore = () => void;

interface Mover {
  moveBefore?(node: Node, child: Node | null): void;
}

/** What a browser may fire when the focused element leaves the page for a moment. The user did none of it. */
const FOCUS_EVENTS = ['blur', 'focusout', 'change', 'focus', 'focusin'];

/** Moves a child within its parent: with `moveBefore`, which keeps its frames and animations too, where that exists. */
export function moveChild(parent: Element & Mover, child: Element, landmark: Node | null): void {
  if (parent.moveBefore && parent.isConnected) parent.moveBefore(child, landmark);
  else parent.insertBefore(child, landmark);
}

/** Runs `move`, which reorders the children of `container`, and puts back what that takes from the user. */
export function preservingUserState(container: Element, move: () => void): void {
  const focused = focusedWithin(container);
  const restores = [saveChoice(container), saveFocus(focused), saveSelection(container, focused)];
  const view = focused && container.ownerDocument.defaultView;
  const hush = (event: Event): void => event.stopImmediatePropagation();
  for (const type of FOCUS_EVENTS) view?.addEventListener(type, hush, true);
  try {
    move();
    for (const restore of restores) restore();
  } finally {
    for (const type of FOCUS_EVENTS) view?.removeEventListener(type, hush, true);
  }
}

/** The focused element of the tree that `node` is in, be that a document or a shadow root. */
export function activeElementNear(node: Node): Element | null {
  return (node.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}

/** If nothing has the focus, gives it to `cell`, or else to the first element in it that takes it. */
export function adoptFocus(cell: HTMLElement): void {
  const page = cell.ownerDocument;
  for (const element of [cell, ...cell.querySelectorAll<HTMLElement>('*')]) {
    if (page.activeElement !== page.body) return;
    element.focus?.({ preventScroll: true });
  }
}

function focusedWithin(container: Element): HTMLElement | undefined {
  let focused = activeElementNear(container);
  if (!focused || focused === container || !container.contains(focused)) return undefined;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement;
}

/** A select chooses anew whenever an option is inserted. */
function saveChoice(container: Element): Restore {
  const chosen = [...((container as Partial<HTMLSelectElement>).selectedOptions ?? [])];
  return () => {
    for (const option of chosen) option.selected = true;
  };
}

function saveFocus(focused: HTMLElement | undefined): Restore {
  if (!focused) return noop;
  const field = focused as HTMLInputElement;
  const { selectionStart, selectionEnd, selectionDirection, scrollTop, scrollLeft } = field;
  return () => {
    if (hasFocus(field)) return;
    field.focus({ preventScroll: true });
    if (typeof selectionStart === 'number') {
      field.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
    }
    // jsdom's elements have no `scrollTo`.
    field.scrollTo?.({ top: scrollTop, left: scrollLeft, behavior: 'instant' });
  };
}

/** Selected text, and the caret of an editable element. Even `moveBefore` loses these. */
function saveSelection(container: Element, focused: HTMLElement | undefined): Restore {
  // A text field has its own selection, which setting the page's would replace.
  if (focused?.matches('input, textarea')) return noop;
  const root = (focused ?? container).getRootNode() as Partial<Document>;
  const selection = root.getSelection?.() ?? container.ownerDocument.getSelection();
  if (!selection?.rangeCount) return noop;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  const isInRow = (node: Node): boolean =>
    node !== container && (container.contains(node) || Boolean(focused?.contains(node)));
  if (!anchorNode || !focusNode || !(isInRow(anchorNode) || isInRow(focusNode))) return noop;
  return () => selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
}

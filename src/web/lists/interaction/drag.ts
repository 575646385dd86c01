import { DisposeBag } from '../../../disposables/containers.js';
import { listen } from '../../dom/listen.js';
import type { ListHost } from '../rendering/host.js';
import type { Row } from '../rendering/row.js';
import { isForControl, partOfRow } from './targets.js';

const HANDLE = '[data-drag-handle]';
/** How far a press must travel, in pixels, to be a drag and not a click. */
const THRESHOLD = 5;

/** Lets the user drag a row onto another, until the result is disposed. Only the model can reorder them. */
export function watchDrags(host: ListHost, onDrop: (row: Row, target: Row) => void): DisposeBag {
  const gesture = new DisposeBag();
  const onPress = (event: PointerEvent): void => {
    const row = event.isPrimary && event.button === 0 ? host.itemRowAt(event.target) : undefined;
    if (!row || !canStartDrag(event, row)) return;
    gesture.clear();
    new Drag(host, row, event, gesture).start(onDrop);
  };
  return new DisposeBag(gesture, listen(host.container, ['pointerdown'], onPress));
}

/** A row that has a handle is dragged by it. A finger needs one, since elsewhere it scrolls. */
function canStartDrag(event: PointerEvent, row: Row): boolean {
  if (partOfRow(event, row, HANDLE)) return true;
  return event.pointerType !== 'touch' && !row.cell.querySelector(HANDLE) && !isForControl(event, row);
}

/** One press on a row. All that it starts is in `bag`. */
class Drag {
  private readonly origin: DOMRect;
  /** Set once the press has become a drag. */
  private lift: Animation | undefined = undefined;
  private target: Row | undefined = undefined;

  constructor(
    private readonly host: ListHost,
    private readonly row: Row,
    private readonly press: PointerEvent,
    private readonly bag: DisposeBag,
  ) {
    this.origin = row.cell.getBoundingClientRect();
  }

  start(onDrop: (row: Row, target: Row) => void): void {
    const { ownerDocument: page } = this.row.cell;
    const onPointer = (event: PointerEvent): void => {
      if (event.pointerId !== this.press.pointerId) return;
      if (event.type === 'pointermove') this.follow(event);
      else this.end(event.type === 'pointerup' ? onDrop : undefined);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !this.lift) return;
      event.preventDefault();
      this.bag.clear();
      this.bag.insert(listen(page, ['pointerup', 'pointercancel'], () => this.end(undefined), { capture: true }));
    };
    this.bag.insert(
      listen(page, ['pointermove', 'pointerup', 'pointercancel'], onPointer, { capture: true }),
      listen(page, ['keydown'], onKey, { capture: true }),
      listen(page, ['dragstart', 'selectstart'], (event) => event.preventDefault()),
      () => this.putDown(),
    );
  }

  private follow({ clientX, clientY }: PointerEvent): void {
    const { row, press, origin } = this;
    const x = clientX - press.clientX;
    const y = clientY - press.clientY;
    if (!this.lift && Math.hypot(x, y) < THRESHOLD) return;
    this.lift?.cancel();
    const rows = this.host.list?.rows.all ?? [];
    const target = nearest(rows, clientX, clientY);
    this.mark(target);
    // Keeping the next row in view is what scrolls a long list.
    if (target) rows[target.position + Math.sign(y)]?.cell.scrollIntoView({ block: 'nearest' });

    // An animation, unlike an inline style, leaves nothing behind and overwrites nothing of the user's.
    const { left, top } = row.cell.getBoundingClientRect();
    const translate = `${origin.left + x - left}px ${origin.top + y - top}px`;
    this.lift = row.cell.animate({ translate }, { fill: 'forwards' });
    row.cell.toggleAttribute('data-dragging', true);
  }

  private mark(target: Row | undefined): void {
    this.target?.cell.removeAttribute('data-drop');
    this.target = target === this.row ? undefined : target;
    this.target?.cell.setAttribute('data-drop', this.target.line < this.row.line ? 'before' : 'after');
  }

  private putDown(): void {
    this.mark(undefined);
    this.lift?.cancel();
    this.row.cell.removeAttribute('data-dragging');
  }

  private end(onDrop: ((row: Row, target: Row) => void) | undefined): void {
    const { row, target, bag, host } = this;
    bag.clear();
    if (!this.lift) return;
    // Letting go also clicks, within this task, and that is no selection.
    const swallow = (event: Event): void => {
      event.stopPropagation();
      event.preventDefault();
    };
    const timer = setTimeout(() => bag.clear());
    bag.insert(listen(host.container, ['click'], swallow, { capture: true }), () => clearTimeout(timer));
    const rows = host.list?.rows.all;
    if (target && rows?.includes(row) && rows.includes(target)) onDrop?.(row, target);
  }
}

function nearest(rows: readonly Row[], x: number, y: number): Row | undefined {
  let best: Row | undefined;
  let least = Infinity;
  for (const row of rows) {
    const { left, right, top, bottom, height } = row.cell.getBoundingClientRect();
    const distance = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    if (height > 0 && distance < least) [best, least] = [row, distance];
  }
  return best;
}

import { DisposeBag } from '../../../disposables/containers.js';
import { listen } from '../../dom/listen.js';
import { clamp } from '../geometry/geometry.js';
import type { ListHost } from '../rendering/host.js';
import type { List } from '../rendering/list.js';
import type { Row } from '../rendering/row.js';
import { windowOf } from '../rendering/scroller.js';
import { View } from '../rendering/view.js';
import { scrollAtEdge } from './edge-scroll.js';
import { onRowEvent } from './pointer.js';
import { type Hit, isForControl, ownParts } from './targets.js';

const HANDLE = '[data-drag-handle]';
/** How far a press must travel, in pixels, to be a drag and not a click. */
const THRESHOLD = 5;
/** The most time that one frame is allowed to count for, in milliseconds. */
const LONGEST_FRAME = 100;

type Drop = (row: Row, target: Row) => void;

/** Lets the user drag a row onto another, until the result is disposed. Only the model can reorder them. */
export function watchDrags(host: ListHost, onDrop: Drop): DisposeBag {
  const gesture = new DisposeBag();
  const onPress = (row: Row, event: PointerEvent): void => {
    gesture.clear();
    if (host.list) new Drag(host, host.list, row, event, gesture).start(onDrop);
  };
  return new DisposeBag(gesture, onRowEvent(host, 'pointerdown', 'canMove', canStartDrag, onPress));
}

/** A row that has a handle is dragged by it. A finger needs one, since elsewhere it scrolls. */
function canStartDrag(hit: Hit, { isPrimary, button, pointerType }: PointerEvent): boolean {
  if (!isPrimary || button !== 0) return false;
  if (hit.own.some((part) => part.matches(HANDLE))) return true;
  return pointerType !== 'touch' && ownParts(hit.row.cell, HANDLE).length === 0 && !isForControl(hit);
}

/** One press on a row. All that it starts is in `bag`. */
class Drag {
  private readonly origin: DOMRect;
  private pointer: PointerEvent;
  /** Whether the press has become a drag. */
  private isLifted = false;
  private lift: Animation | undefined = undefined;
  private target: Row | undefined = undefined;
  private frame = 0;

  constructor(
    private readonly host: ListHost,
    private readonly list: List,
    private readonly row: Row,
    private readonly press: PointerEvent,
    private readonly bag: DisposeBag,
  ) {
    this.origin = row.cell.getBoundingClientRect();
    this.pointer = press;
  }

  start(onDrop: Drop): void {
    const { ownerDocument: page } = this.row.cell;
    const onPointer = (event: PointerEvent): void => {
      if (event.pointerId !== this.press.pointerId) return;
      if (event.type === 'pointermove') this.move(event);
      else this.end(event.type === 'pointerup' ? onDrop : undefined);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !this.isLifted) return;
      event.preventDefault();
      this.bag.clear();
      this.bag.insert(listen(page, ['pointerup', 'pointercancel'], () => this.end(undefined), { capture: true }));
    };
    this.list.dragged = this.row;
    this.bag.insert(
      listen(page, ['pointermove', 'pointerup', 'pointercancel'], onPointer, { capture: true }),
      listen(page, ['keydown'], onKey, { capture: true }),
      listen(page, ['dragstart', 'selectstart'], (event) => event.preventDefault()),
      () => this.putDown(),
    );
  }

  private move(pointer: PointerEvent): void {
    const { press } = this;
    this.pointer = pointer;
    if (!this.isLifted) {
      if (Math.hypot(pointer.clientX - press.clientX, pointer.clientY - press.clientY) < THRESHOLD) return;
      this.isLifted = true;
      this.row.cell.toggleAttribute('data-dragging', true);
      this.followEachFrame();
    }
    this.follow();
  }

  /** The rows may move under a pointer that does not: by the wheel, by an update, or because it is held at an edge. */
  private followEachFrame(last?: number): void {
    this.frame = windowOf(this.list.container).requestAnimationFrame?.((now) => {
      if (this.row.position < 0 || this.host.list !== this.list) return this.putDown();
      scrollAtEdge(this.list, this.pointer.clientY, Math.min(now - (last ?? now), LONGEST_FRAME));
      this.follow();
      this.followEachFrame(now);
    });
  }

  private follow(): void {
    const { list, row, press, pointer, origin } = this;
    this.lift?.cancel();
    list.presenter.keepUp?.();
    if (row.position < 0) return;
    const view = new View(list.container);
    this.mark(rowNearest(list, view, pointer));
    // An animation, unlike an inline style, leaves nothing behind and overwrites nothing of the user's.
    const { left, top } = row.cell.getBoundingClientRect();
    const x = (origin.left + pointer.clientX - press.clientX - left) / view.zoom;
    const y = (origin.top + pointer.clientY - press.clientY - top) / view.zoom;
    const look = { translate: `${x}px ${y}px`, overflowAnchor: 'none' };
    this.lift = row.cell.animate?.([look, look], { fill: 'forwards' });
  }

  private mark(nearest: Row | undefined): void {
    const target = nearest === this.row ? undefined : nearest;
    if (target !== this.target) this.target?.cell.removeAttribute('data-drop');
    this.target = target;
    target?.cell.setAttribute('data-drop', target.line < this.row.line ? 'before' : 'after');
  }

  private putDown(): void {
    windowOf(this.list.container).cancelAnimationFrame?.(this.frame);
    this.mark(undefined);
    this.lift?.cancel();
    this.row.cell.removeAttribute('data-dragging');
    this.list.dragged = undefined;
  }

  private end(onDrop: Drop | undefined): void {
    if (onDrop && this.isLifted) this.follow();
    const { row, target, bag, host } = this;
    bag.clear();
    if (!this.isLifted) return;
    // Letting go also clicks, within this task, and that is no selection.
    const swallow = (event: Event): void => {
      event.stopPropagation();
      event.preventDefault();
    };
    const timer = setTimeout(() => bag.clear());
    bag.insert(listen(host.container, ['click'], swallow, { capture: true }), () => clearTimeout(timer));
    if (target && row.position >= 0 && host.list === this.list) onDrop?.(row, target);
  }
}

/** The row under the pointer, or else the nearest one that can be seen. */
function rowNearest(list: List, view: View, { clientX: x, clientY }: PointerEvent): Row | undefined {
  const y =
    view.isLaidOut && !view.isPage ? clamp(view.fromWindow(clientY), 1, view.height - 1) : view.fromWindow(clientY);
  let best: Row | undefined;
  let least = Infinity;
  for (const row of list.rows.all) {
    const span = view.spanOf(row.cell);
    const isStuck = row.kind.isHeader && span && span.top < span.height;
    if (!span?.height || (!list.isInPlace(row) && (isStuck || !row.kind.isHeader))) continue;
    const down = Math.max(span.top - y, 0, y - span.top - span.height);
    if (down >= least) continue;
    const { left, right } = row.cell.getBoundingClientRect();
    const distance = Math.hypot(Math.max(left - x, 0, x - right) / view.zoom, down);
    if (distance < least) [best, least] = [row, distance];
  }
  return best;
}

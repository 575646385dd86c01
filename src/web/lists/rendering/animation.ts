import type { Row } from './row.js';
import { styleOf, windowOf } from './scroller.js';
import type { Effect, Stage } from './stage.js';
import { View } from './view.js';

/** Marks a row that is only on the page to fade out. */
export const LEAVING = 'data-leaving';

/** How a row looked just before an update, part of the way through an animation or not. */
interface Look {
  readonly box: DOMRect;
  readonly opacity: string | undefined;
}

/** Makes rows slide, fade in and fade out. The update itself is done at once, and only looks as if it took time. */
export class Animator implements Effect {
  private before: Map<Row, Look> | undefined = undefined;
  private isFirst = true;
  private readonly running = new Map<Row, Animation>();
  /** The cells that are fading out, each with the function that ends that. */
  private readonly leaving = new Map<HTMLElement, () => void>();
  /** The container's own `position`, while leaving cells need it to be positioned. */
  private position: string | undefined = undefined;

  constructor(
    private readonly stage: Stage,
    private readonly duration: number,
  ) {}

  willShow(): void {
    const { container, rows } = this.stage;
    const isWanted = !this.isFirst && canAnimate(container);
    this.isFirst = false;
    const lookOf = (row: Row): Look => ({
      box: row.cell.getBoundingClientRect(),
      opacity: this.running.has(row) ? styleOf(row.cell).opacity : undefined,
    });
    this.before = isWanted ? new Map(rows.all.map((row) => [row, lookOf(row)])) : undefined;
    this.stopRunning();
  }

  didRender(arrived: readonly Row[]): void {
    const { before, stage } = this;
    this.before = undefined;
    // A template function may hand out an element again.
    for (const { cell } of this.leaving.size > 0 ? arrived : []) this.leaving.get(cell)?.();
    const view = before && new View(stage.container);
    if (!before || !view?.isLaidOut) return;

    // Everything is read before anything is written, so that there is one layout.
    const isSeen = ({ top, bottom, height }: DOMRect): boolean =>
      height > 0 && view.fromWindow(bottom) > 0 && view.fromWindow(top) < view.height;
    const boxes = stage.rows.all.map((row) => row.cell.getBoundingClientRect());
    const departed = [...before].filter(([row, { box }]) => row.position < 0 && isSeen(box) && !row.cell.parentNode);
    this.fadeOut(departed, view.zoom);
    stage.rows.all.forEach((row, position) => {
      const look = before.get(row);
      const box = boxes[position];
      if (box.height === 0 || !(isSeen(box) || (look && isSeen(look.box)))) return;
      const start = look?.box.height ? startOf(look, box, view.zoom) : { opacity: 0 };
      if (start) this.play(row, start);
    });
  }

  dispose(): void {
    this.stopRunning();
    for (const end of this.leaving.values()) end();
  }

  private play(row: Row, start: Keyframe): void {
    const animation = row.cell.animate([{ ...start, offset: 0 }], { duration: this.duration, easing: 'ease' });
    this.running.set(row, animation);
    animation.onfinish = () => {
      if (this.running.get(row) === animation) this.running.delete(row);
    };
  }

  private stopRunning(): void {
    for (const animation of this.running.values()) animation.cancel();
    this.running.clear();
  }

  /** Puts the cells back where they were seen, but out of the flow and out of reach. */
  private fadeOut(departed: readonly [Row, Look][], zoom: number): void {
    const { container } = this.stage;
    if (departed.length > 0 && styleOf(container).position === 'static') {
      this.position = container.style.position;
      container.style.position = 'relative';
    }
    const restores = departed.map(([{ cell }, { box }]) => disable(cell, box.width / zoom, box.height / zoom));
    container.append(...departed.map(([{ cell }]) => cell));
    const starts = departed.map(([{ cell }, look]) => startOf(look, cell.getBoundingClientRect(), zoom));

    departed.forEach(([row], place) => {
      const { cell } = row;
      const timing = { duration: this.duration, easing: 'ease', fill: 'forwards' } as const;
      const animation = cell.animate([{ ...starts[place] }, { ...starts[place], opacity: 0 }], timing);
      const end = (): void => {
        if (this.leaving.get(cell) !== end) return;
        this.leaving.delete(cell);
        animation.cancel();
        if (!this.stage.rows.containing(cell)) cell.remove();
        restores[place]();
        if (this.leaving.size > 0 || this.position === undefined) return;
        container.style.position = this.position;
        this.position = undefined;
      };
      this.leaving.set(cell, end);
      animation.onfinish = animation.oncancel = end;
    });
  }
}

function canAnimate(container: Element): boolean {
  return 'animate' in container && !windowOf(container).matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** The keyframe that makes a cell at `box` look as it did, unless it does already. */
function startOf({ box: was, opacity }: Look, box: DOMRect, zoom: number): Keyframe | undefined {
  const [x, y] = [(was.left - box.left) / zoom, (was.top - box.top) / zoom];
  const slide = Math.hypot(x, y) >= 0.5 ? { translate: `${x}px ${y}px` } : undefined;
  return opacity === undefined || opacity === '1' ? slide : { ...slide, opacity };
}

/** Makes `cell` a picture of itself. Returns the function that undoes that. */
function disable(cell: HTMLElement, width: number, height: number): () => void {
  const { cssText } = cell.style;
  const marks = [LEAVING, 'inert'].filter((name) => !cell.hasAttribute(name));
  // A field with no name is not submitted, and unchecks no other radio button.
  const names = [...cell.querySelectorAll('[name]:is(input, select, textarea)')].map(
    (field) => [field, field.getAttribute('name') as string] as const,
  );
  for (const [field] of names) field.removeAttribute('name');
  for (const name of marks) cell.setAttribute(name, '');
  cell.style.cssText += `; position: absolute; top: 0; left: 0; box-sizing: border-box; pointer-events: none`;
  if ('offsetHeight' in cell) cell.style.cssText += `; width: ${width}px; height: ${height}px`;
  if (cell.localName === 'tr') cell.style.display = 'table';
  return () => {
    cell.style.cssText = cssText;
    for (const name of marks) cell.removeAttribute(name);
    for (const [field, name] of names) field.setAttribute('name', name);
  };
}

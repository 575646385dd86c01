import { LEAVING } from '../rendering/animation.js';
import { SPACER } from '../rendering/arrange.js';
import type { Stage } from '../rendering/stage.js';
import type { Settings } from './settings.js';

const LIST = 'data-elver-virtual';
/** On each row. Its value has the word `wide` if the row has a band to itself, and `aside` if it is out of place. */
export const ROW = 'data-elver-row';
const PROPERTIES = ['--elver-row-height', '--elver-columns', '--elver-above', '--elver-below'];

// Rules in `:where` give way to any of the user's. A row resets the spacers' heights, or each scroll step would
// restyle all that is in it.
export const RULES = `
  :where([${LIST}] > [${ROW}]) { flex: none; --elver-above: 0; --elver-below: 0 }
  :where([${LIST}~=fixed] > [${ROW}]) { box-sizing: border-box; height: var(--elver-row-height) }
  :where([${LIST}~=grid]:not([hidden])) {
    display: grid; grid-template-columns: repeat(var(--elver-columns), minmax(0, 1fr));
    grid-auto-rows: max-content; align-content: start }
  :where([${LIST}~=grid] > :is([${ROW}~=wide], :not([${ROW}]))) { grid-column: 1 / -1 }
  [${LIST}~=scaled], [${ROW}~=aside] { overflow-anchor: none }
  [${LIST}~=above]::before, [${LIST}~=below]::after, [${LIST}] > [${SPACER}] {
    content: ''; display: block; position: static; flex: none; grid-column: 1 / -1; width: 100%; min-height: 0;
    max-height: none; margin: 0; border: 0; padding: 0; visibility: hidden; transition: none; overflow-anchor: none }
  :is(table, tbody)[${LIST}~=above]::before, :is(table, tbody)[${LIST}~=below]::after, [${LIST}] > tr[${SPACER}] {
    display: table-row }
  [${LIST}~=above]::before, [${LIST}] > [${SPACER}=above] { height: var(--elver-above) }
  [${LIST}~=below]::after, [${LIST}] > [${SPACER}=below] { height: var(--elver-below) }`;

type Side = 'above' | 'below';

/**
 * The empty space that stands for the rows out of view. It is the container's `::before` and `::after`, so the rows are
 * its only children. But on a side where it has other children, the space must come between them and the rows, and is
 * an element.
 */
export class Spacers {
  /** What the container puts between its children, and so next to a spacer too. */
  gap = 0;
  private sizes = [0, 0];
  private readonly elements: Partial<Record<Side, Element>> = {};

  constructor(
    private readonly stage: Stage,
    private readonly settings: Settings,
  ) {}

  /** Whether the container has content of its own on that side of the rows. */
  hasNeighbour(side: Side): boolean {
    const step = side === 'above' ? 'previousSibling' : 'nextSibling';
    let node = this.stage.rows.all.at(side === 'above' ? 0 : -1)?.cell[step];
    while (node && !isContent(node)) node = node[step];
    return Boolean(node);
  }

  /** Returns whether that is a change. */
  resize(above: number, below: number, isScaled: boolean): boolean {
    const { container } = this.stage;
    const { isFixed, height, columns } = this.settings;
    if (isFixed) container.style.setProperty('--elver-row-height', `${height}px`);
    if (columns > 1) container.style.setProperty('--elver-columns', `${columns}`);
    const words = [isFixed && 'fixed', columns > 1 && 'grid', isScaled && 'scaled'];
    const value = [...words, this.fill('above', above), this.fill('below', below)].filter(Boolean).join(' ');
    if (container.getAttribute(LIST) !== value) container.setAttribute(LIST, value);
    const [wasAbove, wasBelow] = this.sizes;
    this.sizes = [above, below];
    return Math.abs(above - wasAbove) + Math.abs(below - wasBelow) > 0.01;
  }

  dispose(): void {
    const { container, rows } = this.stage;
    container.removeAttribute(LIST);
    for (const property of PROPERTIES) container.style.removeProperty(property);
    for (const element of Object.values(this.elements)) element.remove();
    for (const { cell } of rows.all) cell.removeAttribute(ROW);
  }

  /** Returns `side` if that needs the pseudo-element. */
  private fill(side: Side, space: number): Side | undefined {
    const { container, rows } = this.stage;
    const isWanted = space >= 0.5;
    if (isWanted) container.style.setProperty(`--elver-${side}`, `${Math.max(0, space - this.gap).toFixed(3)}px`);
    if (!isWanted || !this.hasNeighbour(side)) {
      this.elements[side]?.remove();
      return isWanted ? side : undefined;
    }
    this.elements[side] ??= makeSpacer(container, side);
    const element = this.elements[side];
    if (side === 'above' && rows.all[0].cell.previousSibling !== element) rows.all[0].cell.before(element);
    const { cell: last } = rows.all[rows.all.length - 1];
    if (side === 'below' && last.nextSibling !== element) last.after(element);
    return undefined;
  }
}

function makeSpacer(container: Element, side: Side): Element {
  const element = container.ownerDocument.createElement(container.matches('table, tbody') ? 'tr' : 'div');
  element.setAttribute(SPACER, side);
  element.setAttribute('aria-hidden', 'true');
  return element;
}

/** Whether `node` is the user's, and could take up room. */
export function isContent(node: Node): boolean {
  const { nodeType, ELEMENT_NODE, TEXT_NODE } = node;
  if (nodeType === TEXT_NODE) return (node as Text).data.trim() !== '';
  return nodeType === ELEMENT_NODE && !(node as Element).matches(`[${SPACER}], [${LEAVING}], template, script, style`);
}

import { caption, columnsOf } from '../diagnostics/describe.js';
import type { RxEvent } from '../kernel/events.js';
import { type Shape, shape } from './shapes.js';

export const DIAMETER = 24;
const COLUMN_WIDTH = 7.3;
/** Pale fills under dark ink, which read the same on any background. */
const FILLS = ['#9ecbff', '#a5e3b5', '#ffd98a', '#d6bcfa', '#8fe0dc', '#ffc4a3', '#d3e58d', '#f9bfe0'];
const INK = '#1b1f27';
const ERROR_FILL = '#c9302c';

export function marbleText(event: RxEvent<unknown>): string {
  if (event.kind === 'next') return caption(event.element);
  return event.kind === 'error' ? `× ${caption(event.error).replace(/^Error: /, '')}` : '';
}

export function widthFor(label: string): number {
  return Math.max(DIAMETER, columnsOf(label) * COLUMN_WIDTH + 10);
}

/** The marble of an element or error, centred on `x` and `y`. */
export function drawMarble(event: RxEvent<unknown>, label: string, x: number, y: number): Shape[] {
  const width = widthFor(label);
  const [fill, ink] = event.kind === 'error' ? [ERROR_FILL, '#fff'] : [fillFor(marbleText(event)), INK];
  return [
    shape('rect', { x: x - width / 2, y: y - DIAMETER / 2, width, height: DIAMETER, rx: DIAMETER / 2, fill }),
    centredText(label, x, y, ink),
  ];
}

export function centredText(text: string, x: number, y: number, fill = 'currentColor'): Shape {
  return shape('text', { x, y: y + 4, fill, 'text-anchor': 'middle' }, [text]);
}

/** The same text has the same colour in every row, so that the eye can follow an element. */
function fillFor(text: string): string {
  return FILLS[Array.from(text).reduce((sum, character) => sum + character.charCodeAt(0), 0) % FILLS.length];
}

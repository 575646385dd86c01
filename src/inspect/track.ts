import { caption, columnsOf, shorten } from '../diagnostics/describe.js';
import type { Recorded, Timeline } from '../diagnostics/timeline.js';
import type { RxEvent } from '../kernel/events.js';
import type { Axis } from './axis.js';
import { type Shape, shape } from './shapes.js';

const DIAMETER = 24;
const GAP = 2;
const LANE_HEIGHT = DIAMETER + GAP;
const LINE_Y = DIAMETER / 2 + GAP;
const COLUMN_WIDTH = 7.3;
const MARBLE_LENGTH = 24;
/** Pale fills under dark ink, which read the same on any background. */
const FILLS = ['#9ecbff', '#a5e3b5', '#ffd98a', '#d6bcfa', '#8fe0dc', '#ffc4a3', '#d3e58d', '#f9bfe0'];
const INK = '#1b1f27';
const ERROR_FILL = '#c9302c';

/** Shapes, and the height that they take from 0 down. */
export interface Drawing {
  readonly shapes: readonly Shape[];
  readonly height: number;
}

/** The root of a drawing. It has attributes alone, as a strict CSP refuses styles; a page's CSS can override them. */
export function frame(width: number, { shapes, height }: Drawing, description: string): Shape {
  const attributes = {
    class: 'elver-timeline',
    role: 'img',
    'aria-label': description,
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    color: '#777d88',
    fill: 'currentColor',
    'font-family': 'ui-monospace, Menlo, Consolas, monospace',
    'font-size': 12,
  };
  return shape('svg', attributes, shapes);
}

/**
 * Draws a timeline's line and marbles. A marble that would cover another hangs below it, in a further lane. Those that
 * would need more than `maxLanes` are counted instead.
 */
export function drawTrack(timeline: Timeline, axis: Axis, maxLanes = Infinity): Drawing {
  const records = timeline.events.filter(({ time }) => axis.includes(time)).sort((a, b) => a.time - b.time);
  const stems: Shape[] = [];
  const marbles: Shape[] = [];
  const crowds: { x: number; count: number }[] = [];
  /** How far right each lane is taken. */
  const edges = [-Infinity];
  let lane = 0;
  for (const [index, record] of records.entries()) {
    const x = axis.x(record.time);
    if (record.event.kind === 'completed') {
      edges[0] = Math.min(Math.max(x, edges[0] + 2 * GAP), axis.width - GAP);
      marbles.push(drawCompletion(record, edges[0]));
      continue;
    }
    const width = marbleWidth(record.event);
    const left = Math.max(Math.min(x - width / 2, axis.width - width - 4 * GAP), 0);
    // Simultaneous events read downwards, even if a higher lane has room.
    lane = record.time === records[index - 1]?.time ? lane + 1 : 0;
    while (edges[lane] + GAP > left) lane++;
    if (lane < maxLanes) {
      edges[lane] = left + width;
      if (lane > 0) stems.push(line({ x1: x, x2: x, y2: laneY(lane) }));
      marbles.push(drawMarble(record, left, laneY(lane)));
    } else {
      const crowd = crowds.at(-1);
      if (crowd && x - crowd.x < 2 * DIAMETER) crowd.count++;
      else crowds.push({ x, count: 1 });
    }
  }
  const counts = crowds.map(({ x, count }) => centredText(`+${count}`, x, laneY(maxLanes) - 2 * GAP));
  const lanes = crowds.length > 0 ? maxLanes + 0.7 : edges.length;
  return {
    shapes: [...drawLine(timeline, axis), ...stems, ...marbles, ...counts],
    height: Math.round(lanes * LANE_HEIGHT) + GAP,
  };
}

export function marbleWidth(event: RxEvent<unknown>): number {
  return Math.max(DIAMETER, columnsOf(shorten(marbleText(event), MARBLE_LENGTH)) * COLUMN_WIDTH + 10);
}

export function centredText(text: string, x: number, y: number, fill = 'currentColor'): Shape {
  return shape('text', { x, y: y + 4, fill, 'text-anchor': 'middle' }, [text]);
}

/** Solid while subscribed; without spans to go by, until the ending. */
function drawLine({ events, subscriptions }: Timeline, axis: Axis): Shape[] {
  const ending = events.findLast(({ event }) => event.kind !== 'next');
  const spans = subscriptions ?? [{ subscribe: -Infinity, unsubscribe: ending?.time ?? Infinity }];
  return [
    line({ x1: 0, x2: axis.width, 'stroke-dasharray': '2 4', opacity: 0.5 }),
    ...spans.map((span) => line({ x1: axis.x(span.subscribe), x2: axis.x(span.unsubscribe), 'stroke-width': 1.5 })),
  ];
}

function drawMarble({ time, event }: Recorded<unknown>, x: number, y: number): Shape {
  const text = marbleText(event);
  const width = marbleWidth(event);
  const [fill, ink] = event.kind === 'error' ? [ERROR_FILL, '#fff'] : [fillFor(text), INK];
  return shape('g', { class: event.kind }, [
    shape('title', {}, [`${text} at ${time} ms`]),
    shape('rect', { x, y: y - DIAMETER / 2, width, height: DIAMETER, rx: DIAMETER / 2, fill }),
    centredText(shorten(text, MARBLE_LENGTH), x + width / 2, y, ink),
  ]);
}

function drawCompletion({ time }: Recorded<unknown>, x: number): Shape {
  return shape('g', { class: 'completed' }, [
    shape('title', {}, [`completed at ${time} ms`]),
    line({ x1: x, x2: x, y1: GAP, y2: GAP + DIAMETER, 'stroke-width': 2.5 }),
  ]);
}

function marbleText(event: RxEvent<unknown>): string {
  if (event.kind === 'next') return caption(event.element);
  return event.kind === 'error' ? `× ${caption(event.error).replace(/^Error: /, '')}` : '';
}

/** The same text has the same colour in every row, so that the eye can follow an element. */
function fillFor(text: string): string {
  return FILLS[Array.from(text).reduce((sum, character) => sum + character.charCodeAt(0), 0) % FILLS.length];
}

function laneY(lane: number): number {
  return LINE_Y + lane * LANE_HEIGHT;
}

function line(attributes: Shape['attributes']): Shape {
  return shape('line', { y1: LINE_Y, y2: LINE_Y, stroke: 'currentColor', ...attributes });
}

import { shorten } from '../diagnostics/describe.js';
import type { Recorded, Timeline } from '../diagnostics/timeline.js';
import type { RxEvent } from '../kernel/events.js';
import type { Axis } from './axis.js';
import { DIAMETER, drawMarble, marbleText, widthFor } from './marble.js';
import { type Shape, shape } from './shapes.js';

const GAP = 2;
const LANE_HEIGHT = DIAMETER + GAP;
const LINE_Y = DIAMETER / 2 + GAP;
const LABEL_LENGTH = 24;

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

/** Draws a timeline's line and marbles. A marble that would cover another hangs below it, in a further lane. */
export function drawTrack(timeline: Timeline, axis: Axis): Drawing {
  const records = timeline.events.filter(({ time }) => axis.includes(time)).sort((a, b) => a.time - b.time);
  const stems: Shape[] = [];
  const marbles: Shape[] = [];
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
    edges[lane] = left + width;
    const y = LINE_Y + lane * LANE_HEIGHT;
    if (lane > 0) stems.push(line({ x1: x, x2: x, y2: y }));
    marbles.push(drawRecord(record, left + width / 2, y));
  }
  return {
    shapes: [...drawLine(timeline, axis, LINE_Y), ...stems, ...marbles],
    height: edges.length * LANE_HEIGHT + GAP,
  };
}

export function marbleWidth(event: RxEvent<unknown>): number {
  return widthFor(shorten(marbleText(event), LABEL_LENGTH));
}

/** Solid while subscribed; without spans to go by, until the ending. */
export function drawLine({ events, subscriptions }: Timeline, axis: Axis, y: number): Shape[] {
  const ending = events.findLast(({ event }) => event.kind !== 'next');
  const spans = subscriptions ?? [{ subscribe: -Infinity, unsubscribe: ending?.time ?? Infinity }];
  const level = { y1: y, y2: y };
  return [
    line({ ...level, x1: 0, x2: axis.width, 'stroke-dasharray': '2 4', opacity: 0.5 }),
    ...spans.map((span) =>
      line({ ...level, x1: axis.x(span.subscribe), x2: axis.x(span.unsubscribe), 'stroke-width': 1.5 }),
    ),
  ];
}

function drawRecord({ time, event }: Recorded<unknown>, x: number, y: number): Shape {
  const text = marbleText(event);
  const title = shape('title', {}, [`${text} at ${time} ms`]);
  return shape('g', { class: event.kind }, [title, ...drawMarble(event, shorten(text, LABEL_LENGTH), x, y)]);
}

function drawCompletion({ time }: Recorded<unknown>, x: number): Shape {
  return shape('g', { class: 'completed' }, [
    shape('title', {}, [`completed at ${time} ms`]),
    line({ x1: x, x2: x, y1: GAP, y2: GAP + DIAMETER, 'stroke-width': 2.5 }),
  ]);
}

function line(attributes: Shape['attributes']): Shape {
  return shape('line', { y1: LINE_Y, y2: LINE_Y, stroke: 'currentColor', ...attributes });
}

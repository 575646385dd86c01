import { caption } from '../diagnostics/describe.js';
import { checkRecords, isRecorded, type Recorded, type Timeline } from '../diagnostics/timeline.js';
import { eventText } from '../diagnostics/timeline-text.js';
import { checkOptions, misuse } from '../kernel/arguments.js';
import { AXIS_HEIGHT, Axis } from './axis.js';
import { type Shape, SVG_NAMESPACE, shape, toMarkup } from './shapes.js';
import { type Drawing, drawTrack, frame, marbleWidth } from './track.js';

const MIN_WIDTH = 240;
const LABEL_HEIGHT = 17;
const ROW_GAP = 8;
/** Room beside the outermost marbles, for a completion or half of a tick's label. */
const MARGIN = 16;

/** How to draw a marble diagram. */
export interface SVGOptions {
  /** In pixels: 640 by default. The height follows from the rows. */
  readonly width?: number;
  /** The time at the left. By default, that of the first event or subscription. */
  readonly from?: number;
  /** The time at the right. By default, that of the last event or disposal. */
  readonly to?: number;
}

/**
 * Draws a marble diagram, and returns it as SVG markup. It takes records, a timeline such as a test's observer, or
 * several timelines to draw on one time axis. It needs no DOM, and the result suits light and dark pages alike.
 *
 * @example
 * ```ts
 * const svg = renderSVG([
 *   { label: 'keys', events: marbles('ab---c|') },
 *   { label: 'debounce(3)', events: marbles('----b-(c|)') },
 * ]);
 * ```
 */
export function renderSVG(
  recording: readonly Recorded<unknown>[] | Timeline | readonly Timeline[],
  options: SVGOptions = {},
): string {
  const timelines = toTimelines(recording);
  const axis = toAxis(timelines, checkOptions('renderSVG', options));
  const parts = timelines.flatMap((timeline): Drawing[] => [
    ...(timeline.label ? [drawLabel(timeline.label)] : []),
    drawTrack(timeline, axis),
    { shapes: [], height: ROW_GAP },
  ]);
  const diagram = stack([...parts, { shapes: axis.draw(), height: AXIS_HEIGHT }]);
  const { tag, attributes, children } = frame(axis.width, diagram, timelines.map(readAloud).join('. '));
  return toMarkup(shape(tag, { xmlns: SVG_NAMESPACE, ...attributes }, children));
}

function toTimelines(recording: unknown): Timeline[] {
  const rows: unknown[] = Array.isArray(recording) ? recording : [recording];
  const timelines = (rows.length === 0 || isRecorded(rows[0]) ? [{ events: rows }] : rows) as Timeline[];
  for (const timeline of timelines) {
    if (!timeline?.events) throw misuse('renderSVG', 'each row', 'a timeline such as {label, events}', timeline);
    checkRecords('renderSVG', 'events', timeline.events);
  }
  return timelines;
}

function toAxis(timelines: readonly Timeline[], options: SVGOptions): Axis {
  const records = timelines.flatMap(({ events }) => events);
  const spans = timelines.flatMap(({ subscriptions = [] }) => subscriptions);
  const times = [...records.map(({ time }) => time), ...spans.flatMap((span) => [span.subscribe, span.unsubscribe])]
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const { width = 640, from = Math.min(times[0] ?? 0, options.to ?? Infinity) } = options;
  const { to = Math.max(times.at(-1) ?? 0, from) } = options;
  if (!(Number.isFinite(width) && width >= MIN_WIDTH))
    throw misuse('renderSVG', 'width', `${MIN_WIDTH} or more`, width);
  if (!Number.isFinite(from)) throw misuse('renderSVG', 'from', 'a finite time', from);
  if (!(Number.isFinite(to) && to >= from)) throw misuse('renderSVG', 'to', `a finite time from ${from} on`, to);
  const overhang = records
    .filter(({ time }) => time === from || time === to)
    .reduce((widest, { event }) => Math.max(widest, marbleWidth(event) / 2), MARGIN);
  return new Axis(from, to, width, Math.min(overhang + MARGIN, width / 4));
}

function drawLabel(label: string): Drawing {
  return { shapes: [shape('text', { y: 12, 'font-weight': 600 }, [caption(label)])], height: LABEL_HEIGHT };
}

function stack(parts: readonly Drawing[]): Drawing {
  const shapes: Shape[] = [];
  let height = 0;
  for (const part of parts) {
    if (part.shapes.length > 0) shapes.push(shape('g', { transform: `translate(0 ${height})` }, part.shapes));
    height += part.height;
  }
  return { shapes, height };
}

function readAloud({ label = 'Timeline', events }: Timeline): string {
  const words = events.map(({ event }) => (event.kind === 'completed' ? 'completed' : eventText(event, caption)));
  return `${caption(label)}: ${words.join(', ') || 'nothing'}`;
}

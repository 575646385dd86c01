import { caption } from '../../diagnostics/describe.js';
import { eventText } from '../../diagnostics/timeline-text.js';
import { AXIS_HEIGHT, Axis } from '../axis.js';
import { toNode } from '../shapes.js';
import { countOf } from '../snapshot.js';
import { type StreamTimeline, wholeTextOf } from '../stream-log.js';
import { frame } from '../track.js';
import { element, keyedList, setText, type View } from './dom.js';
import { MarblesView, type Row } from './marbles-view.js';

const MARGIN = 30;
const MIN_WIDTH = 200;

/** Timelines on one axis, which shows the last `span` milliseconds up to the newest event. */
export function timelinesView(): View<{ timelines: readonly StreamTimeline[]; span: number }> {
  const rows = keyedList(
    ({ timeline }: Row) => timeline.label,
    rowView,
    'None. Add .debug(label) to a chain to see it.',
  );
  const ruler = element('div', { className: 'ruler' });
  const root = element('div', {}, rows.root, ruler);
  let drawn: readonly unknown[] = [];
  return {
    root,
    show({ timelines, span }) {
      const width = Math.max(root.clientWidth, MIN_WIDTH);
      const inputs = [width, span, ...timelines];
      if (inputs.length === drawn.length && inputs.every((input, index) => input === drawn[index])) return;
      drawn = inputs;
      const axis = axisFor(timelines, span, width);
      rows.show(timelines.map((timeline) => ({ timeline, axis })));
      ruler.hidden = timelines.length === 0;
      ruler.replaceChildren(toNode(frame(width, { shapes: axis.draw(), height: AXIS_HEIGHT }, 'Time axis')));
    },
  };
}

function axisFor(timelines: readonly StreamTimeline[], span: number, width: number): Axis {
  const starts = timelines.map(({ events, subscriptions }) => events[0]?.time ?? subscriptions[0].subscribe);
  const to = Math.max(0, ...starts, ...timelines.map(({ events }) => events.at(-1)?.time ?? 0));
  return new Axis(Math.max(Math.min(to, ...starts), to - span), to, width, MARGIN);
}

/** A stream's name, newest event and marbles. Opened, it lists the events in full. */
function rowView(): View<Row> {
  const label = element('b');
  const newest = element('span', { className: 'grow newest' });
  const status = element('span', { className: 'note' });
  const log = element('pre', { tabIndex: 0 });
  const details = element('details', {}, element('summary', {}, label, newest, status), log);
  const marbles = new MarblesView();
  let events: StreamTimeline['events'] = [];
  const showLog = (): void => {
    const lines = details.open ? events.map((record) => `${record.time} ms  ${wholeTextOf(record)}`) : [];
    setText(log, lines.reverse().join('\n'));
  };
  details.addEventListener('toggle', showLog);
  return {
    root: element('div', { className: 'stream' }, details, marbles.root),
    show({ timeline, axis }) {
      events = timeline.events;
      const last = events.findLast(({ event }) => event.kind !== 'completed');
      const isLive = timeline.subscriptions.at(-1)?.unsubscribe === Infinity;
      setText(label, timeline.label);
      setText(newest, last ? eventText(last.event, caption) : '');
      setText(status, `${countOf(timeline.total, 'event')}, ${isLive ? 'live' : 'ended'}`);
      marbles.show({ timeline, axis });
      showLog();
    },
  };
}

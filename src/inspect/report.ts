import { caption } from '../diagnostics/describe.js';
import { alignTimelines, toMarks } from '../diagnostics/timeline-text.js';
import type { Branch } from './chain.js';
import { countOf, liveCount, type Snapshot } from './snapshot.js';
import type { StreamTimeline } from './stream-log.js';

/** A terminal cannot scroll a row sideways, so it gets only the newest events of each. */
const EVENTS_PER_ROW = 20;

/** The timelines, the tree and the likely leaks, as text. */
export function toReport({ timelines, origins }: Snapshot): string {
  const tree = origins.map(({ place, caller, subscriptions }) => ({
    text: caller ? `${caller} (${place})` : place,
    children: subscriptions,
  }));
  const leaks = origins.flatMap(({ place, suspicion }) => (suspicion ? [`${place}: ${suspicion}`] : []));
  return [
    ['Timelines (ms)', timelines.length > 0 ? timelinesText(timelines) : 'No debug(label) stream has run.'],
    [countOf(liveCount(origins), 'live subscription'), ...treeLines(tree)],
    [countOf(leaks.length, 'likely leak'), ...leaks],
  ]
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function timelinesText(timelines: readonly StreamTimeline[]): string {
  return alignTimelines(
    timelines.map(({ label, events, total }) => {
      const marks = toMarks(events.slice(-EVENTS_PER_ROW), caption);
      return { label: marks.length < total ? `${label} (last ${marks.length} of ${total})` : label, marks };
    }),
    { isTerse: true },
  );
}

function treeLines(branches: readonly Branch[]): string[] {
  return branches.flatMap(({ text, children }, index) => {
    const [fork, trunk] = index === branches.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    return [fork + text, ...treeLines(children).map((line) => trunk + line)];
  });
}

import type { RxEvent } from '../kernel/events.js';
import { columnsOf, shorten } from './describe.js';
import type { Recorded } from './timeline.js';

const LINE_WIDTH = 100;
const MARK_LENGTH = 32;

/** Something to write on a timeline. */
export interface Mark {
  readonly time: number;
  readonly text: string;
  /** Whether to put a `^` under it. */
  readonly isFlagged?: boolean;
}

export interface TextRow {
  readonly label: string;
  readonly marks: readonly Mark[];
}

/** An event in the notation of marble diagrams. */
export function eventText(event: RxEvent<unknown>, show: (value: unknown) => string): string {
  if (event.kind === 'next') return show(event.element);
  return event.kind === 'error' ? `# ${show(event.error)}` : '|';
}

export function toMarks(records: readonly Recorded<unknown>[], show: (value: unknown) => string): Mark[] {
  return records.map(({ time, event }) => ({ time, text: eventText(event, show) }));
}

/**
 * Writes `rows` under a line of times, so that what is simultaneous lines up. Each mark has a column, however near or
 * far the next is in time. What is too wide goes on in further blocks; if `isTerse`, those leave out silent rows.
 */
export function alignTimelines(rows: readonly TextRow[], { isTerse = false } = {}): string {
  const labels = ['time', ...rows.map(({ label }) => label), ''];
  const margin = Math.max(...labels.map(columnsOf)) + 2;
  const blocks: string[][] = [];
  for (const cells of toColumns(rows)) {
    const width = Math.max(...cells.map(columnsOf)) + 2;
    let lines = blocks.at(-1);
    if (!lines || columnsOf(lines[0]) + width > LINE_WIDTH) {
      lines = labels.map((label) => pad(label, margin, ' '));
      blocks.push(lines);
    }
    for (const [index, cell] of cells.entries()) {
      const filler = index > 0 && index <= rows.length ? '─' : ' ';
      lines[index] += pad(filler + cell, width + 1, filler);
    }
  }
  if (blocks.length === 0) return rows.map(({ label }) => `${pad(label, margin, ' ')}(nothing)`).join('\n');
  return blocks
    .map((lines, index) => (isTerse && index > 0 ? lines.filter((line) => !/ {2}─+$/.test(line)) : lines))
    .map((lines) => lines.join('\n').replace(/ +$/gm, '').trimEnd())
    .join('\n\n');
}

/** The cells of each column: its time, the mark of each row, and its flag. */
function toColumns(rows: readonly TextRow[]): string[][] {
  const moments = new Map<number, Mark[][]>();
  for (const [index, { marks }] of rows.entries()) {
    for (const mark of marks) {
      const moment = moments.get(mark.time) ?? rows.map((): Mark[] => []);
      moments.set(mark.time, moment);
      moment[index].push(mark);
    }
  }
  return [...moments]
    .sort(([a], [b]) => a - b)
    .flatMap(([time, moment]) =>
      Array.from({ length: Math.max(...moment.map(({ length }) => length)) }, (_, turn) => [
        String(time),
        ...moment.map((marks) => shorten(marks[turn]?.text ?? '', MARK_LENGTH)),
        moment.some((marks) => marks[turn]?.isFlagged) ? '^' : '',
      ]),
    );
}

function pad(text: string, width: number, filler: string): string {
  return text + filler.repeat(width - columnsOf(text));
}

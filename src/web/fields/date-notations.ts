export const SECOND = 1000;
export const DAY = 86_400_000;
export const WEEK = 604_800_000;
/** The Monday of the first week of 1970, from which weeks are counted. */
export const FIRST_MONDAY = -259_200_000;

/**
 * How one type of input spells a moment. A moment is in milliseconds, on a clock with no time zone. The platform's
 * `valueAsDate` is no help: `datetime-local` lacks it, and simulated DOMs get it wrong.
 */
export interface Notation {
  readonly pattern: RegExp;
  parse(text: string): number;
  spell(moment: number): string;
  /** What `step` counts in, and how many of those it is by default. Months, being uneven, have no unit. */
  readonly step: readonly [unit: number | undefined, count: number];
}

export const NOTATIONS: Record<string, Notation | undefined> = {
  date: { pattern: /^\d{4,}-\d\d-\d\d$/, parse: parseDay, spell: spellDay, step: [DAY, 1] },
  month: {
    pattern: /^\d{4,}-\d\d$/,
    parse: (text) => parseDay(`${text}-01`),
    spell: (moment) => spellDay(moment).slice(0, -3),
    step: [undefined, 1],
  },
  week: { pattern: /^\d{4,}-W\d\d$/, parse: parseWeek, spell: spellWeek, step: [WEEK, 1] },
  time: { pattern: /^\d\d:\d\d(:\d\d(\.\d+)?)?$/, parse: parseTime, spell: spellTime, step: [SECOND, 60] },
  'datetime-local': {
    pattern: /^\d{4,}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?$/,
    parse: (text) => parseDay(text.split(/[T ]/)[0]) + parseTime(text.split(/[T ]/)[1]),
    spell: (moment) => `${spellDay(moment)}T${spellTime(moment)}`,
    step: [SECOND, 60],
  },
};

export function momentOf({ pattern, parse }: Notation, text: string): number {
  return pattern.test(text) ? parse(text) : Number.NaN;
}

function parseDay(text: string): number {
  const [year, month, day] = text.split('-').map(Number);
  const moment = new Date(0).setUTCFullYear(year, month - 1, day);
  return year > 0 && new Date(moment).getUTCMonth() === month - 1 ? moment : Number.NaN;
}

export function spellDay(moment: number): string {
  const day = new Date(moment);
  return `${pad(day.getUTCFullYear(), 4)}-${pad(day.getUTCMonth() + 1)}-${pad(day.getUTCDate())}`;
}

function parseTime(text: string): number {
  const [hours, minutes, seconds = 0] = text.split(':').map(Number);
  const isValid = hours < 24 && minutes < 60 && seconds < 60;
  return isValid ? Math.round(((hours * 60 + minutes) * 60 + seconds) * SECOND) : Number.NaN;
}

function spellTime(moment: number): string {
  const time = new Date(modulo(moment, DAY)).toISOString().slice(11, -1);
  return time.replace(/(:00)?\.000$/, '');
}

/** The first week of a year is the one with the fourth of January. */
function parseWeek(text: string): number {
  const [year, week] = text.split('-W');
  return mondayOf(parseDay(`${year}-01-04`)) + (Number(week) - 1) * WEEK;
}

/** A week belongs to the year of its Thursday. */
function spellWeek(moment: number): string {
  const year = pad(new Date(mondayOf(moment) + 3 * DAY).getUTCFullYear(), 4);
  return `${year}-W${pad((mondayOf(moment) - parseWeek(`${year}-W01`)) / WEEK + 1)}`;
}

function mondayOf(moment: number): number {
  return moment - modulo(moment - FIRST_MONDAY, WEEK);
}

export function modulo(dividend: number, divisor: number): number {
  return ((dividend % divisor) + divisor) % divisor;
}

function pad(count: number, digits = 2): string {
  return String(count).padStart(digits, '0');
}

import { misuse } from '../../kernel/arguments.js';
import { hasMethod } from '../../kernel/values.js';
import type { Control } from '../control.js';
import type { TextField } from './caret.js';
import { typed } from './text.js';

const SECOND = 1000;
const DAY = 86_400_000;
const WEEK = 604_800_000;
/** The Monday of the first week of 1970, from which weeks are counted. */
const FIRST_MONDAY = -259_200_000;

/**
 * How one type of input spells a moment. A moment is in milliseconds, on a clock with no time zone. The platform's
 * `valueAsDate` is no help: `datetime-local` lacks it, and simulated DOMs get it wrong.
 */
interface Notation {
  readonly pattern: RegExp;
  parse(text: string): number;
  spell(moment: number): string;
  /** What `step` counts in, and how many of those it is by default. Months, being uneven, have no unit. */
  readonly step: readonly [unit: number | undefined, count: number];
}

const NOTATIONS: Record<string, Notation | undefined> = {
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

export const date: Control<TextField, Date | null> = /* @__PURE__ */ typed({
  read: readDate,
  format(field, value, isEcho) {
    if (value && !hasMethod(value, 'getTime')) throw misuse('date', 'the value', 'a Date or null', value);
    const wanted = validDate(value);
    // The echo of a half-typed date is null, and the user is about to type more.
    if (isSameDate(wanted, readDate(field)) && (wanted || isEcho)) return field.value;
    return wanted ? formatDate(field, wanted) : '';
  },
  equals: isSameDate,
});

function readDate({ type, value }: TextField): Date | null {
  const kind = type in NOTATIONS ? type : value.includes('T') ? 'datetime-local' : 'date';
  const moment = new Date(momentOf(NOTATIONS[kind] as Notation, value.trim()));
  if (kind !== 'datetime-local') return validDate(moment);
  const local = new Date(2000, 0, 1, 12);
  local.setFullYear(moment.getUTCFullYear(), moment.getUTCMonth(), moment.getUTCDate());
  local.setHours(moment.getUTCHours(), moment.getUTCMinutes(), moment.getUTCSeconds(), moment.getUTCMilliseconds());
  return validDate(local);
}

function formatDate(field: TextField, value: Date): string {
  const notation = NOTATIONS[field.type];
  const moment = new Date(value);
  if (field.type === 'datetime-local') {
    moment.setUTCFullYear(value.getFullYear(), value.getMonth(), value.getDate());
    moment.setUTCHours(value.getHours(), value.getMinutes(), value.getSeconds());
  }
  if (field.type !== 'time' && !(moment.getUTCFullYear() > 0)) return '';
  return notation ? notation.spell(cutToStep(field, notation, moment.getTime())) : spellDay(moment.getTime());
}

/** The last moment up to `moment` that the field's `step` allows. Any other would keep its form from being sent. */
function cutToStep(field: TextField, notation: Notation, moment: number): number {
  const [unit, usualCount] = notation.step;
  const attribute = field.getAttribute('step') ?? '';
  if (attribute.toLowerCase() === 'any') return moment;
  const count = Number(attribute) > 0 ? Number(attribute) : usualCount;
  const bases = ['min', 'value'].map((name) => momentOf(notation, field.getAttribute(name) ?? ''));
  const base = bases.find(Number.isFinite) ?? (unit === WEEK ? FIRST_MONDAY : 0);
  const whole = Math.max(1, Math.round(unit === SECOND ? count * SECOND : count));
  if (!unit) {
    const months = (at: number): number => new Date(at).getUTCFullYear() * 12 + new Date(at).getUTCMonth();
    return new Date(0).setUTCFullYear(0, months(moment) - modulo(months(moment) - months(base), whole));
  }
  const within = field.type === 'time' ? modulo(moment, DAY) : moment;
  const step = unit === SECOND ? whole : whole * unit;
  const cut = within - modulo(within - base, step);
  // A time cannot go back past midnight.
  return field.type === 'time' && cut < 0 ? cut + step : cut;
}

function momentOf({ pattern, parse }: Notation, text: string): number {
  return pattern.test(text) ? parse(text) : Number.NaN;
}

function parseDay(text: string): number {
  const [year, month, day] = text.split('-').map(Number);
  const moment = new Date(0).setUTCFullYear(year, month - 1, day);
  return year > 0 && new Date(moment).getUTCMonth() === month - 1 ? moment : Number.NaN;
}

function spellDay(moment: number): string {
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

function modulo(dividend: number, divisor: number): number {
  return ((dividend % divisor) + divisor) % divisor;
}

function pad(count: number, digits = 2): string {
  return String(count).padStart(digits, '0');
}

function validDate(value: Date | null): Date | null {
  return value && !Number.isNaN(value.getTime()) ? value : null;
}

function isSameDate(first: Date | null, second: Date | null): boolean {
  return first?.getTime() === second?.getTime();
}

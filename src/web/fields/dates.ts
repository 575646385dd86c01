import { misuse } from '../../kernel/arguments.js';
import { hasMethod } from '../../kernel/values.js';
import type { TextField } from './caret.js';
import {
  DAY,
  FIRST_MONDAY,
  modulo,
  momentOf,
  NOTATIONS,
  type Notation,
  SECOND,
  spellDay,
  WEEK,
} from './date-notations.js';
import { type TypedProperty, typed } from './text.js';

export const date: TypedProperty<Date | null> = /* @__PURE__ */ typed({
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

function validDate(value: Date | null): Date | null {
  return value && !Number.isNaN(value.getTime()) ? value : null;
}

function isSameDate(first: Date | null, second: Date | null): boolean {
  return first?.getTime() === second?.getTime();
}

import { misuse } from '../../kernel/arguments.js';
import { hasMethod } from '../../kernel/values.js';
import { areSame } from '../are-same.js';
import type { Control } from '../control.js';
import type { TextField } from './caret.js';
import { followCompositions, writeText } from './composition.js';
import { editable, publishChanges } from './edits.js';
import { rivalsOf } from './radios.js';

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
/** The types whose dates the platform gives in UTC. */
const UTC_TYPES = ['date', 'month', 'week', 'time'];
const MS_IN_MINUTE = 60_000;

export const text: Control<TextField, string> = /* @__PURE__ */ editable({
  read: (field) => field.value,
  write: (field, value) => writeText(field, String(value ?? '')),
  prepare: followCompositions,
});

export const number: Control<TextField, number | null> = /* @__PURE__ */ editable({
  read: readNumber,
  write(field, value) {
    if (typeof (value ?? 0) !== 'number') throw misuse('number', 'the value', 'a number or null', value);
    const wanted = Number.isFinite(value) ? value : null;
    // '1.50' is 1.5 already, and the user may be about to type more.
    writeText(field, wanted === readNumber(field) ? field.value : String(wanted ?? ''));
  },
  prepare: followCompositions,
});

export const date: Control<TextField, Date | null> = /* @__PURE__ */ editable({
  read: readDate,
  write(field, value) {
    if (value && !hasMethod(value, 'getTime')) throw misuse('date', 'the value', 'a Date or null', value);
    const wanted = validDate(value);
    writeText(field, isSameDate(wanted, readDate(field)) ? field.value : formatDate(field, wanted));
  },
  equals: isSameDate,
  prepare: followCompositions,
});

export const isOn: Control<HTMLInputElement, boolean> = /* @__PURE__ */ editable({
  read: (input) => input.checked,
  write(input, value) {
    const unchecked = value ? rivalsOf(input).find((rival) => rival.checked) : undefined;
    input.checked = value;
    if (unchecked) publishChanges(unchecked);
  },
});

export const files: Control<HTMLInputElement, File[]> = /* @__PURE__ */ editable({
  read: (input) => [...(input.files ?? [])],
  write(input, value) {
    if (areSame([...(input.files ?? [])], value)) return;
    const transfer = new DataTransfer();
    for (const file of value) transfer.items.add(file);
    input.files = transfer.files;
  },
  equals: areSame,
});

function readNumber({ value }: TextField): number | null {
  return DECIMAL.test(value) && Number.isFinite(Number(value)) ? Number(value) : null;
}

function readDate(field: TextField): Date | null {
  if (field.value === '') return null;
  if (UTC_TYPES.includes(field.type)) return validDate(new Date((field as HTMLInputElement).valueAsDate ?? Number.NaN));
  // `Date` makes something of almost any text, so a field of the right type vets it first.
  const vetted = scratchInput(field, field.value.includes('T') ? 'datetime-local' : 'date');
  vetted.value = field.value.trim();
  return vetted.valueAsDate ?? validDate(new Date(vetted.value));
}

function formatDate(field: TextField, value: Date | null): string {
  if (!value) return '';
  const isLocal = field.type === 'datetime-local';
  const scratch = scratchInput(field, isLocal || UTC_TYPES.includes(field.type) ? field.type : 'date');
  if (isLocal) scratch.valueAsNumber = value.getTime() - value.getTimezoneOffset() * MS_IN_MINUTE;
  else scratch.valueAsDate = value;
  return scratch.value;
}

function scratchInput(field: TextField, type: string): HTMLInputElement {
  return Object.assign(field.ownerDocument.createElement('input'), { type });
}

function validDate(value: Date | null): Date | null {
  return value && !Number.isNaN(value.getTime()) ? value : null;
}

function isSameDate(first: Date | null, second: Date | null): boolean {
  return first?.getTime() === second?.getTime();
}

import { misuse } from '../../kernel/arguments.js';
import type { TextField } from './caret.js';
import { type TypedProperty, typed } from './text.js';

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

export const number: TypedProperty<number | null> = /* @__PURE__ */ typed({
  read: readNumber,
  format(field, value, isEcho) {
    if (typeof (value ?? 0) !== 'number') throw misuse('number', 'the value', 'a number or null', value);
    const wanted = Number.isFinite(value) ? value : null;
    // '1.50' is 1.5 already, as the echo of '-' is null, and the user may be about to type more.
    return wanted === readNumber(field) && (wanted !== null || isEcho) ? field.value : String(wanted ?? '');
  },
});

function readNumber({ value }: TextField): number | null {
  return DECIMAL.test(value) && Number.isFinite(Number(value)) ? Number(value) : null;
}

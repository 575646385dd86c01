import { RxError } from './rx-error.js';
import { hasMethod } from './values.js';

/** The error for an argument, or a callback's result, that is not of the `expected` sort. */
export function misuse(operator: string, name: string, expected: string, value: unknown): TypeError {
  return new TypeError(complaint(operator, name, expected, value));
}

export function checkFunction(operator: string, name: string, value: unknown): void {
  if (typeof value !== 'function') throw misuse(operator, name, 'a function', value);
}

export function checkOptionalFunction(operator: string, name: string, value: unknown): void {
  if (value !== undefined) checkFunction(operator, name, value);
}

/** Accepts a whole number from `least` up, and `Infinity`. */
export function checkCount(operator: string, name: string, value: number, least = 0): void {
  if (!((Number.isInteger(value) || value === Infinity) && value >= least)) {
    throw new RxError('argumentOutOfRange', complaint(operator, name, `a whole number, ${least} or more`, value));
  }
}

/** Accepts any number but NaN: a negative wait is over already, and an infinite one never is. */
export function checkTime(operator: string, name: string, value: number): void {
  if (typeof value !== 'number' || Number.isNaN(value)) {
    throw new RxError('argumentOutOfRange', complaint(operator, name, 'a number of milliseconds', value));
  }
}

export function checkChoice(operator: string, name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) throw misuse(operator, name, `'${choices.join("' or '")}'`, value);
}

/** Catches an object that has keys, but none of the `known` ones, and so would hear nothing in silence. */
export function checkHandlers(operator: string, handlers: object, known: readonly string[]): void {
  if (known.some((name) => name in handlers)) return;
  for (const key in handlers) {
    const found = describe(handlers) === 'an object' ? `has '${key}'` : `is ${describe(handlers)}`;
    throw new TypeError(`${operator}: the argument must have one of ${known.join(', ')}, but ${found}`);
  }
}

/** Catches a scheduler, a sequence or a bare value passed where the options go, which would otherwise be ignored in silence. */
export function checkOptions<Options extends object>(operator: string, options: Options): Options {
  if (typeof options !== 'object' || !options || 'schedule' in options || 'subscribe' in options) {
    const example = hasMethod(options, 'schedule') ? ', such as { scheduler }' : '';
    throw misuse(operator, 'options', `an object of named options${example}`, options);
  }
  return options;
}

function complaint(operator: string, name: string, expected: string, value: unknown): string {
  return `${operator}: ${name} must be ${expected}, but is ${describe(value)}`;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (hasMethod(value, 'schedule')) return 'a scheduler';
  if (hasMethod(value, 'subscribe')) return hasMethod(value, 'lift') ? 'an RxJS sequence' : 'a sequence';
  if (hasMethod(value, 'then')) return 'a promise';
  return typeof value === 'object' && value ? 'an object' : String(value);
}

import type { Recorded } from '../diagnostics/timeline.js';
import { checkOptions, misuse } from '../kernel/arguments.js';
import { completed, error, next } from './records.js';

/** How to read a marble diagram. */
export interface MarbleOptions {
  /** The milliseconds that one character takes: 1 by default. */
  readonly frame?: number;
  /** The time of the first character, or of `^` if there is one: 0 by default. */
  readonly start?: number;
  /** What `#` fails with: `new Error('error')` by default. */
  readonly error?: unknown;
}

/** A wait such as `300ms` standing between spaces, a group, or one character. */
const TOKEN = /(?<!\S)(?<amount>\d+(?:\.\d+)?)(?<unit>ms|s|m)(?!\S)|\((?<group>[^()]*)\)|\S/gu;
const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000 };

/**
 * The records that a diagram stands for. Each character takes a millisecond: `-` is silence, `|` the completion, `#` an
 * error, and any other an element, which is looked up in `values` if that is given. The events of `(ab|)` all happen at
 * its opening bracket. `300ms`, `2s` or `1m` between spaces is a wait; spaces themselves take no time. An Error in
 * place of `options` is short for `{ error }`.
 *
 * @example
 * ```ts
 * marbles('-a-b|', { a: 1, b: 2 }); // [next(1, 1), next(3, 2), completed(4)]
 * ```
 */
export function marbles(diagram: string, values?: undefined, options?: MarbleOptions | Error): Recorded<string>[];
export function marbles<Values extends object>(
  diagram: string,
  values: Values,
  options?: MarbleOptions | Error,
): Recorded<Values extends readonly (infer T)[] ? T : Values[keyof Values]>[];
export function marbles(diagram: string, values?: object, options: MarbleOptions | Error = {}): Recorded<unknown>[] {
  if (typeof diagram !== 'string') throw misuse('marbles', 'diagram', 'a string', diagram);
  if (values !== undefined && Object(values) !== values) throw misuse('marbles', 'values', 'an object', values);
  const settings: MarbleOptions = options instanceof Error ? { error: options } : checkOptions('marbles', options);
  const { frame = 1, start = 0 } = settings;
  if (!(Number.isFinite(frame) && frame > 0)) throw misuse('marbles', 'frame', 'a positive number', frame);
  if (!Number.isFinite(start)) throw misuse('marbles', 'start', 'a finite number', start);

  const { marks, origin } = parse(diagram, frame);
  return marks.map(({ offset, character }) => {
    const time = start + offset - origin;
    if (character === '|') return completed(time);
    if (character === '#') return error(time, 'error' in settings ? settings.error : new Error('error'));
    if (values === undefined) return next(time, character);
    if (!(character in values)) throw malformed(diagram, `'${character}' is not among the values`);
    return next(time, Reflect.get(values, character));
  });
}

interface Mark {
  readonly offset: number;
  readonly character: string;
}

/** Finds how long after the first character each event, and the `^`, comes. */
function parse(diagram: string, frame: number): { marks: Mark[]; origin: number } {
  const marks: Mark[] = [];
  let origin: number | undefined;
  let offset = 0;
  for (const { 0: token, groups = {} } of diagram.matchAll(TOKEN)) {
    if (groups.unit) {
      offset += Number(groups.amount) * UNIT_MS[groups.unit];
      continue;
    }
    for (const character of withoutSpaces(groups.group ?? token)) {
      if ('()'.includes(character)) throw malformed(diagram, 'brackets must come in pairs, and cannot nest');
      if (character === '^' && origin !== undefined) throw malformed(diagram, "there is more than one '^'");
      if (character === '^') origin = offset;
      else if (character !== '-') marks.push({ offset, character });
    }
    offset += withoutSpaces(token).length * frame;
  }
  return { marks, origin: origin ?? 0 };
}

function withoutSpaces(text: string): string[] {
  return text.match(/\S/gu) ?? [];
}

function malformed(diagram: string, reason: string): SyntaxError {
  return new SyntaxError(`marbles: in '${diagram}', ${reason}`);
}

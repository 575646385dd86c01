import { type Program, parse } from 'acorn';
import { transform } from 'sucrase';
import { literal } from './timeline.js';

/** The name under which a program calls the function that takes the value of its last expression. */
const SHOW = '__show';
/** How many lines the `Function` constructors put before a body. */
const HEADER_LINES = 2;

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Turns TypeScript into JavaScript with the same line numbers, and parses that. */
export function parseProgram(code: string): { script: string; tree: Program } {
  const script = transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
  return { script, tree: parse(script, { ecmaVersion: 'latest', allowAwaitOutsideFunction: true, locations: true }) };
}

/** Runs `code` with the names of `scope`, which it may declare anew, and hands its last expression to `show`. */
export async function evaluate(code: string, scope: object, show: (value: unknown) => void): Promise<void> {
  const { script, tree } = parseProgram(code);
  const last = tree.body.findLast(({ type }) => type !== 'EmptyStatement');
  const body =
    last?.type === 'ExpressionStatement'
      ? `${script.slice(0, last.start)}${SHOW}((${script.slice(last.start, last.end).replace(/;$/, '')}));`
      : script;
  await new AsyncFunction(SHOW, ...Object.keys(scope), `'use strict'; {${body}\n}`)(show, ...Object.values(scope));
}

/** What went wrong, with the line of the program if the parser or the stack knows it. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return `Thrown: ${literal(error)}`;
  const parsedAt = (error as { loc?: { line: number } }).loc?.line;
  const frame = error.stack?.match(/(?:<anonymous>|AsyncFunction):(\d+):\d+/);
  const line = parsedAt ?? (frame ? Number(frame[1]) - HEADER_LINES : undefined);
  const message = parsedAt ? error.message.replace(/ \(\d+:\d+\)$/, '') : error.message;
  return `${error.name}${line ? ` on line ${line}` : ''}: ${message}`;
}

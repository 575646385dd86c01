import type { Statement } from 'acorn';
import { parseProgram } from './program.js';
import { run } from './run.js';
import { type Input, type Outcome, type Scenario, type Shown, show } from './scenario.js';
import { lastTime } from './timeline.js';
import { TRAIT_NAMES } from './traits.js';

/** Long enough for any example to end. */
const EXAMPLE_DURATION = 600_000;
const MAX_INPUT_EVENTS = 12;
const RESULT_COMMENT = /\s*\/\/ →.*$/gm;
const STARTS_A_SEQUENCE = new RegExp(`^(${TRAIT_NAMES.join('|')})\\.`);

/** Runs the example of a doc comment as it is written. */
export function runExample(code: string): Promise<Outcome<Shown>> {
  return run({ code, inputs: [], duration: EXAMPLE_DURATION }, show);
}

/** What an example's `// →` comments must say: the lines that it prints, and then the events of its last expression. */
export function resultLines({ printed, outputs: [output] }: Outcome<Shown>): string[] {
  const lines = printed.map(({ text }) => text);
  if (!output) return lines;
  const events = output.events.flatMap(({ event }) => {
    if (event.kind === 'completed') return [];
    return event.kind === 'next' ? event.element.literal : `error: ${event.error}`;
  });
  return [...lines, events.join(', ') || 'nothing'];
}

/** Makes an example editable: each of its `const name = <sequence>` that stands alone becomes a row of marbles. */
export async function toScenario(example: string): Promise<Scenario> {
  const lines: (string | undefined)[] = example.replace(RESULT_COMMENT, '').split('\n');
  const { outputs, printed } = await runExample(example);
  const end = Math.max(lastTime(outputs), printed.at(-1)?.time ?? 0);
  const inputs: Input[] = [];
  for (const { label, expression, firstLine, lastLine } of declaredSequences(lines.join('\n'))) {
    const input = await recordInput(label, expression, end);
    if (!input) continue;
    inputs.push(input);
    lines.fill(undefined, firstLine - 1, lastLine);
  }
  const code = lines.filter((line) => line !== undefined).join('\n');
  return { code: code.trim(), inputs, duration: durationFor(Math.max(end, lastTime(inputs))) };
}

function declaredSequences(code: string): { label: string; expression: string; firstLine: number; lastLine: number }[] {
  const { script, tree } = parseProgram(code);
  return (tree.body as Statement[]).flatMap((statement) => {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const' || !statement.loc) return [];
    const [{ id, init }, ...others] = statement.declarations;
    if (id.type !== 'Identifier' || !init || others.length > 0) return [];
    const expression = script.slice(init.start, init.end);
    const { start, end } = statement.loc;
    return STARTS_A_SEQUENCE.test(expression)
      ? { label: id.name, expression, firstLine: start.line, lastLine: end.line }
      : [];
  });
}

/** Gives nothing for a sequence that marbles cannot stand for: one that prints, or needs the rest of the example. */
async function recordInput(label: string, code: string, exampleEnd: number): Promise<Input | undefined> {
  const recordFor = (duration: number): Promise<Outcome<unknown>> =>
    run({ code, inputs: [], duration }, (element) => element);
  const whole = await recordFor(EXAMPLE_DURATION);
  const { trait, outputs, printed, problems, failures } = whole.isCut
    ? await recordFor(durationFor(exampleEnd))
    : whole;
  const needsTheRest = [...problems, ...failures].some((problem) => problem.includes('ReferenceError'));
  if (!trait || needsTheRest || printed.length > 0 || outputs.length > 1) return undefined;
  const [{ events }] = outputs;
  return events.length <= MAX_INPUT_EVENTS && events.every(isJson) ? { label, trait, events } : undefined;
}

function isJson(value: unknown): boolean {
  if (typeof value !== 'object') return ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
  if (value === null) return true;
  return (Array.isArray(value) || value.constructor === Object) && Object.values(value).every(isJson);
}

/** A round time that leaves room to drag the last event further. */
function durationFor(end: number): number {
  const step = Math.max(200, 10 ** Math.floor(Math.log10(end || 1)) / 2);
  return Math.max(800, Math.ceil((end * 1.2) / step) * step);
}

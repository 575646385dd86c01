import { describe, expect, test } from 'vitest';
import { resultLines, runExample, toScenario } from '../../playground/engine/example.js';
import { run } from '../../playground/engine/run.js';
import { show } from '../../playground/engine/scenario.js';
import { Api } from '../../scripts/docs/api.js';
import { readEntries } from '../../scripts/docs/entries.js';
import { readFamilies } from '../../scripts/docs/operators.js';
import { commentSamples, isVirtual } from './samples.js';

// The engine runs the examples on the built package. That keeps them from the leak check: an example need not dispose.

test('every operator has an example that uses it and states its result', () => {
  const { entries, checker } = readEntries();
  const api = new Api(checker);
  const extras = api.exportsOf(entries.find(({ name }) => name === 'elver/extras'));
  const operators = [
    ...readFamilies(api, entries[0]).flatMap((family) => family.operators),
    ...extras.filter(({ signatures }) => signatures[0].startsWith('function')),
  ].filter(({ name }) => !name.startsWith('['));
  const lacking = operators.filter(
    ({ name, examples: [code = ''] }) => !(code.includes(name) && code.includes('// →')),
  );
  expect(operators.length).toBeGreaterThan(100);
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

const examples = commentSamples().filter((sample) => isVirtual(sample) && sample.stated.length > 0);

describe.each(examples.map((example) => [example.place, example]))('%s', (_, { code, stated }) => {
  test('gives the result that it states', async () => {
    const outcome = await runExample(code);
    expect(outcome.problems).toEqual([]);
    expect(resultLines(outcome)).toEqual(stated);
  });

  test('gives the same when its inputs have become marbles', async () => {
    const outcome = await run(await toScenario(code), show);
    expect(outcome.problems).toEqual([]);
    expect(resultLines(outcome)).toEqual(stated);
  });
});

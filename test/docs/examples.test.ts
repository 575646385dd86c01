import { describe, expect, test } from 'vitest';
import { resultLines, runExample, toScenario } from '../../playground/engine/example.js';
import { run, show } from '../../playground/engine/run.js';
import { commentSamples, isVirtual } from './samples.js';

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

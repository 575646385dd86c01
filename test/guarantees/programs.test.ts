import fc from 'fast-check';
import { expect, test } from 'vitest';
import { programs } from './programs/arbitraries.js';
import { violations } from './programs/invariants.js';
import { ACTIONS, Run } from './programs/run.js';
import { withoutStackTraces } from './support/stack-traces.js';

withoutStackTraces();

function check(program) {
  const run = new Run(program);
  expect(violations(run), run.log.join('\n')).toEqual([]);
  return run;
}

test('generated programs keep every guarantee under several faults at once', () => {
  fc.assert(
    fc.property(programs(), (program) => void check(program)),
    { seed: 1, numRuns: 4000 },
  );
});

test('generated programs keep every guarantee under each fault at each call of user code', () => {
  const sweep = (program) => {
    const { calls } = check({ ...program, faults: [] });
    const [{ n }] = program.faults;
    for (let at = 0; at < Math.min(calls, 60); at++) {
      for (const action of ['throw', ...ACTIONS]) check({ ...program, faults: [{ at, action, n }] });
    }
  };
  fc.assert(fc.property(programs(), sweep), { seed: 2, numRuns: 100 });
});

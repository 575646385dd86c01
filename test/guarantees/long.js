import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { programs } from './programs/arbitraries.js';
import { violations } from './programs/invariants.js';
import { Run } from './programs/run.js';

// Runs generated programs against the built package: `npm run test:long -- --programs 1000000 --seed 7`.

const BATCH = 20_000;
const { values } = parseArgs({
  options: {
    programs: { type: 'string', default: '1000000' },
    seed: { type: 'string', default: String(Math.floor(Math.random() * 1e9)) },
  },
});
const [total, seed] = [Number(values.programs), Number(values.seed)];
if (!(Number.isInteger(total) && total > 0 && Number.isInteger(seed))) {
  console.error('--programs takes a whole number above 0, and --seed a whole number');
  process.exit(2);
}

// The leak check's stack traces would take most of the time.
Error.stackTraceLimit = undefined;

let calls = 0;
const holds = fc.property(programs(), (program) => {
  const run = new Run(program);
  calls += run.calls;
  const found = violations(run);
  if (found.length > 0) throw new Error(`Broken: ${found.join('; ')}\n${run.log.join('\n')}`);
});

for (let done = 0; done < total; ) {
  const numRuns = Math.min(BATCH, total - done);
  fc.assert(holds, { seed: seed + done, numRuns, includeErrorInReport: true });
  done += numRuns;
  console.log(`seed ${seed}: ${done} programs hold, with ${calls} calls of user code`);
}

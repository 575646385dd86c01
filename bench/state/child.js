import { median } from '../statistics.js';
import { tally } from '../streams/work.js';
import { GRAPHS } from './graphs.js';
import { LIBRARIES } from './libraries.js';

// Measures one library in a process of its own, and prints the figures as JSON.

const WARM_UP_ROUNDS = 10;
const ROUNDS = 21;

const library = await LIBRARIES[process.argv[2]]();
const runs = Object.entries(GRAPHS).map(([name, build]) => ({ name, build, times: [], result: undefined }));
for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
  for (const run of runs) {
    const { watched, changes, change } = run.build(library);
    const { take, result } = tally();
    const stops = watched.map((value) => library.watch(value, take));
    const start = performance.now();
    for (let n = 1; n <= changes; n++) change(n);
    if (round >= 0) run.times.push(performance.now() - start);
    run.result = result();
    for (const stop of stops) stop();
  }
}
const figures = runs.map(({ name, times, result }) => [name, { ms: median(times), result }]);
console.log(JSON.stringify(Object.fromEntries(figures)));

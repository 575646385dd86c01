import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { toChart } from './chart.js';
import { fastest, summarize, toTable } from './report.js';

/** Calls `measureIn(library, rounds)` for each library in turn, several times over, and prints the medians. */
export async function compare(defaults, measureIn) {
  const { values } = parseArgs({
    options: {
      processes: { type: 'string', default: defaults.processes },
      rounds: { type: 'string', default: defaults.rounds },
      libraries: { type: 'string', default: defaults.libraries },
      chart: { type: 'string' },
    },
  });
  const runs = Object.fromEntries(values.libraries.split(',').map((library) => [library, []]));
  for (let pass = 0; pass < Number(values.processes); pass++) {
    for (const library of Object.keys(runs)) runs[library].push(await measureIn(library, Number(values.rounds)));
  }
  console.log(toTable(runs));
  if (values.chart) writeFileSync(values.chart, await toChart(summarize(runs, fastest)));
}

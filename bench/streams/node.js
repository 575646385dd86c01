import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { summarize, toTable } from './report.js';

const { values } = parseArgs({
  options: {
    processes: { type: 'string', default: '3' },
    rounds: { type: 'string', default: '7' },
    libraries: { type: 'string', default: 'elver,rxjs,most,loop' },
  },
});

const child = fileURLToPath(new URL('child.js', import.meta.url));
const runs = Object.fromEntries(values.libraries.split(',').map((library) => [library, []]));
for (let pass = 0; pass < Number(values.processes); pass++) {
  for (const library of Object.keys(runs)) {
    runs[library].push(JSON.parse(execFileSync(process.execPath, [child, library, values.rounds])));
  }
}
console.log(toTable(summarize(runs)));

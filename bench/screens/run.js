import { parseArgs } from 'node:util';
import { inNewProcess, takeTurns } from '../processes.js';
import { median } from '../statistics.js';
import { fastest, summarize } from '../streams/report.js';
import { toMarkdown } from '../table.js';

// A visit builds a sign-up screen, binds it, gives it 20 events and disposes it.

const { values } = parseArgs({ options: { processes: { type: 'string', default: '7' } } });
const child = new URL('child.js', import.meta.url);
const measure = (count, phase, pick) =>
  summarize(
    takeTurns(['elver', 'rxjs'], count, (library) => inNewProcess(child, library, phase)),
    pick,
  );

// A process has only one start, so that figure is the median of more of them.
const warm = measure(Number(values.processes), 'warm', fastest);
const cold = measure(3 * Number(values.processes), 'cold', median);
const [elver, rxjs] = ['elver', 'rxjs'].map((library) => ({ ...warm[library], ...cold[library] }));
console.log(
  toMarkdown([
    ['Work, ms', 'Elver', 'RxJS', "Speed, as a multiple of RxJS's"],
    ...Object.entries(elver).map(([work, ms]) => [
      work,
      ms.toFixed(1),
      rxjs[work].toFixed(1),
      `${(rxjs[work] / ms).toFixed(2)}×`,
    ]),
  ]),
);

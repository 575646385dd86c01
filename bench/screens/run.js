import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { inNewProcess, takeTurns } from '../processes.js';
import { median } from '../statistics.js';
import { fastest, summarize } from '../streams/report.js';
import { toMarkdown } from '../table.js';

// A visit builds a sign-up screen, binds it, gives it 20 events and disposes it.

const LIBRARIES = ['elver', 'rxjs'];
const { values } = parseArgs({ options: { processes: { type: 'string', default: '7' } } });
const processes = Number(values.processes);
const child = new URL('child.js', import.meta.url);
const screenOf = (library) => new URL(`${library}.js`, import.meta.url);

function measure(moduleOf, count, phase, pick) {
  const runs = takeTurns(LIBRARIES, count, (library) => inNewProcess(child, moduleOf(library).href, phase));
  return summarize(runs, pick);
}

/** A process has only one start, so that figure is the median of more of them. */
const measureStart = (moduleOf) => measure(moduleOf, 3 * processes, 'cold', median);

/**
 * Node takes so long over RxJS's 200 files that the heap has grown, and the optimizing compiler has run, before the
 * first visit. Bundled, as an application ships them, both libraries meet a cold engine.
 */
function measureBundledStart() {
  const outdir = mkdtempSync(join(tmpdir(), 'elver-screens-'));
  try {
    const entryPoints = LIBRARIES.map((library) => fileURLToPath(screenOf(library)));
    const output = { outdir, format: 'esm', outExtension: { '.js': '.mjs' } };
    buildSync({ entryPoints, bundle: true, minify: true, tsconfigRaw: {}, ...output });
    return measureStart((library) => pathToFileURL(join(outdir, `${library}.mjs`)));
  } finally {
    rmSync(outdir, { recursive: true });
  }
}

const warm = measure(screenOf, processes, 'warm', fastest);
const cold = measureStart(screenOf);
const bundled = measureBundledStart();
const [elver, rxjs] = LIBRARIES.map((library) => ({
  ...warm[library],
  ...cold[library],
  ...Object.fromEntries(Object.entries(bundled[library]).map(([work, ms]) => [`${work}, bundled`, ms])),
}));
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

import { parseArgs } from 'node:util';
import { inNewProcess, takeTurns } from '../processes.js';
import { geometricMean } from '../statistics.js';
import { fastest, summarize } from '../streams/report.js';
import { toMarkdown } from '../table.js';

// `derived` beside two libraries of signals. In brackets is Elver's time as a multiple of that column's.

const { values } = parseArgs({ options: { processes: { type: 'string', default: '9' } } });
const child = new URL('child.js', import.meta.url);
const runs = takeTurns(['elver', 'preact', 'alien'], Number(values.processes), (name) => inNewProcess(child, name));
const { elver, preact, alien } = summarize(runs, fastest);

const graphs = Object.keys(elver);
const cell = (peer, graph) => `${peer[graph].toFixed(2)} (${(elver[graph] / peer[graph]).toFixed(2)}×)`;
const mean = (peer) => `${geometricMean(graphs.map((graph) => elver[graph] / peer[graph])).toFixed(2)}×`;
console.log(
  toMarkdown([
    ['Graph, ms', 'Elver', '@preact/signals-core', 'alien-signals'],
    ...graphs.map((graph) => [graph, elver[graph].toFixed(2), cell(preact, graph), cell(alien, graph)]),
    ["Elver's time, geometric mean", '', mean(preact), mean(alien)],
  ]),
);

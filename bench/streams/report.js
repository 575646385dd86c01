import { geometricMean, median } from '../statistics.js';
import { toMarkdown } from '../table.js';
import { CORE_WORKLOADS } from './work.js';

/** A shared machine can slow a whole process down, but never speed one up. */
export const fastest = (times) => Math.min(...times);

/** Merges several runs of each library into `{library: {workload: pick(times)}}`, and throws unless all results agree. */
export function summarize(runsByLibrary, pick) {
  const [expected] = runsByLibrary.elver;
  const medians = {};
  for (const [library, runs] of Object.entries(runsByLibrary)) {
    medians[library] = {};
    for (const workload of Object.keys(runs[0])) {
      const wrong = runs.find((run) => run[workload].result !== expected[workload].result);
      if (wrong) {
        throw new Error(`${workload}: ${library} gave ${wrong[workload].result}, Elver ${expected[workload].result}`);
      }
      medians[library][workload] = pick(runs.map((run) => run[workload].ms));
    }
  }
  return medians;
}

/** How many times faster Elver is than `peer`, over the core workloads that both run. */
function meanSpeedup(medians, peer) {
  const shared = CORE_WORKLOADS.filter((workload) => workload in medians[peer]);
  return geometricMean(shared.map((workload) => medians[peer][workload] / medians.elver[workload]));
}

/**
 * A Markdown table of the fastest processes' medians, each peer's with Elver's speed as a multiple of that peer's. What
 * the engine inlines differs from process to process, so the mean is given for the median process too.
 */
export function toTable(runsByLibrary) {
  const medians = summarize(runsByLibrary, fastest);
  const { elver, ...peers } = medians;
  const means = (times) => ['', ...Object.keys(peers).map((peer) => `${meanSpeedup(times, peer).toFixed(2)}×`)];
  const cell = (ms, own) => (ms === undefined ? '' : `${ms.toFixed(1)} (${(ms / own).toFixed(2)}×)`);
  const rows = [
    ['Workload, median ms', ...Object.keys(medians)],
    ...Object.entries(elver).map(([workload, own]) => [
      workload,
      own.toFixed(1),
      ...Object.values(peers).map((peer) => cell(peer[workload], own)),
    ]),
    ['Geometric mean', ...means(medians)],
    ...(runsByLibrary.elver.length > 1 ? [['In the median process', ...means(summarize(runsByLibrary, median))]] : []),
  ];
  return toMarkdown(rows);
}

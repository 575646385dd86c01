import { median } from '../statistics.js';
import { mixCallSites } from './call-sites.js';

const WARM_UP_ROUNDS = 3;

/** Runs every workload in each round, once the library's call sites are as mixed as in an application. */
export function measure({ adapter, workloads }, rounds) {
  if (adapter?.operators) mixCallSites(adapter);
  const runs = Object.entries(workloads).map(([name, run]) => ({ name, run, times: [], result: undefined }));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const each of runs) {
      const start = performance.now();
      each.result = each.run();
      if (round >= 0) each.times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(runs.map(({ name, times, result }) => [name, { ms: median(times), result }]));
}

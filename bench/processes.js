import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs `script` in a new process, and gives the JSON that it prints. */
export function inNewProcess(script, ...args) {
  return JSON.parse(execFileSync(process.execPath, [fileURLToPath(script), ...args]));
}

/** Calls `measure` for each library in turn, `count` times over, so that a slow spell of the machine hits them all. */
export function takeTurns(libraries, count, measure) {
  const runs = Object.fromEntries(libraries.map((library) => [library, []]));
  for (let pass = 0; pass < count; pass++) for (const library of libraries) runs[library].push(measure(library));
  return runs;
}

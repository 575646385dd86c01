import assert from 'node:assert/strict';
import { appendFileSync, createReadStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Observable, Single } from 'elver';

// The live heap while a million-line file goes through eight jobs at a time, with and without backpressure.

const LINES = 1_000_000;
const CONCURRENCY = 8;
const SAMPLE_EVERY = 50_000;

const WAYS = {
  fromPull: (lines, job) => Observable.fromPull(lines, job, { concurrency: CONCURRENCY }),
  'from, mergeAll': (lines, job) => Observable.from(lines).map(job).mergeAll(CONCURRENCY),
};

function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function peakGrowth(way, path) {
  const baseline = liveHeap();
  let [done, total, peak] = [0, 0, 0];
  const job = (line) => Single.deferred(() => nextTurn(JSON.parse(line).id));
  for await (const id of way(createInterface({ input: createReadStream(path) }), job)) {
    total += id;
    if (++done % SAMPLE_EVERY === 0) peak = Math.max(peak, liveHeap() - baseline);
  }
  assert.deepEqual([done, total], [LINES, (LINES * (LINES - 1)) / 2]);
  return peak;
}

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
const folder = mkdtempSync(join(tmpdir(), 'elver-pull-'));
try {
  const path = join(folder, 'lines.ndjson');
  const line = (id) => `${JSON.stringify({ id, text: 'x'.repeat(80) })}\n`;
  for (let first = 0; first < LINES; first += 1000) {
    appendFileSync(path, Array.from({ length: 1000 }, (_, index) => line(first + index)).join(''));
  }
  console.log(
    `Node ${process.version}; ${LINES} lines, ${megabytes(statSync(path).size)}; peak growth of the live heap`,
  );
  for (const [name, way] of Object.entries(WAYS)) console.log(name.padEnd(16), megabytes(await peakGrowth(way, path)));
} finally {
  rmSync(folder, { recursive: true });
}

import assert from 'node:assert/strict';
import { availableParallelism, cpus } from 'node:os';
import { Worker } from 'node:worker_threads';
import { Single } from 'elver';
import { pool } from 'elver/worker';
import { median } from '../statistics.js';

// Counts the primes below five million, in pieces, on a pool of one worker and on a pool of two.

const LIMIT = 5_000_000;
const PRIMES_BELOW_LIMIT = 348_513;
const PIECES = 100;
const ROUNDS = 7;

async function time(workers) {
  const start = performance.now();
  const size = LIMIT / PIECES;
  const pieces = Array.from({ length: PIECES }, (_, index) => workers.countPrimes(index * size, (index + 1) * size));
  const counts = await Single.zip(pieces).value();
  assert.equal(
    counts.reduce((sum, count) => sum + count),
    PRIMES_BELOW_LIMIT,
  );
  return performance.now() - start;
}

const pools = [1, 2].map((size) => pool(() => new Worker(new URL('./worker.js', import.meta.url)), size));
const times = pools.map(() => []);
for (const workers of pools) await time(workers);
for (let round = 0; round < ROUNDS; round++) {
  for (const [index, workers] of pools.entries()) times[index].push(await time(workers));
}

const [one, two] = times.map(median);
console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}; medians of ${ROUNDS} rounds`,
);
console.log(`one worker   ${one.toFixed(0)} ms`);
console.log(`two workers  ${two.toFixed(0)} ms, ${(one / two).toFixed(2)} times as fast`);

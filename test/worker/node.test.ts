import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { connect } from 'elver/worker';
import { expect, test } from 'vitest';
import { all, describeWorkers, disposedAfterTest, SUSPENDABLE } from './suite.js';

// A worker thread imports 'elver' from dist/.
const fixture = (name) => new URL(`./fixtures/${name}.js`, import.meta.url);
const start = (name) => new Worker(fixture(name));

describeWorkers(start);

test.each([...SUSPENDABLE, 'loop'])('an endless %s waits for a caller that is blocked', async (sort) => {
  const remote = disposedAfterTest(connect(start('functions')));
  const produced = new Int32Array(new SharedArrayBuffer(4));
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  await all(remote.publishing(sort, produced).do({ onNext: block }).take(1));
  await remote.id().value();
  expect(produced[0]).toBeGreaterThan(0);
  expect(produced[0]).toBeLessThan(600);
});

test('a loop that sends nothing sees that it has been disposed', async () => {
  const remote = disposedAfterTest(connect(start('functions')));
  expect(await all(remote.silent('loop').take(1))).toEqual([0]);
  expect(await remote.stats().value()).toMatchObject({ live: 0 });
});

test("a small Buffer is copied, since it shares Node's pool", async () => {
  const buffer = Buffer.from('abc');
  const [echoed] = await all(disposedAfterTest(connect(start('functions'))).echo(buffer));
  expect([String(buffer), String(Buffer.from(echoed))]).toEqual(['abc', 'abc']);
});

test('a worker that has exited already fails its calls', async () => {
  const worker = new Worker('', { eval: true });
  await once(worker, 'exit');
  await expect(connect(worker).id().value()).rejects.toThrow('The worker has stopped');
});

test('a pool keeps the process alive only while it has calls', async () => {
  const program = `
    const { Worker } = require('node:worker_threads');
    const workers = require('elver/worker').pool(() => new Worker(new URL('${fixture('late')}')), 2);
    workers.double(21).subscribe((n) => console.log(String(n)));`;
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', program]);
  expect(stdout).toBe('42\n');
});

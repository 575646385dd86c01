import { connect } from 'elver/worker';
import { expect, onTestFinished, test } from 'vitest';
import { all, describeWorkers, disposedAfterTest } from './suite.js';

function start(name) {
  const worker = new Worker(`/test/worker/fixtures/${name}.js`, { type: 'module' });
  // The page would report the crashes that these tests cause.
  worker.addEventListener('error', (event) => event.preventDefault());
  onTestFinished(() => worker.terminate());
  return worker;
}

describeWorkers(start);

test('these tests run without shared memory, as most pages do', () => {
  expect(crossOriginIsolated).toBe(false);
});

test('an ImageBitmap is moved', async () => {
  const bitmap = await createImageBitmap(new ImageData(2, 2));
  const [echoed] = await all(disposedAfterTest(connect(start('functions'))).echo(bitmap));
  expect([bitmap.width, echoed.width]).toEqual([0, 2]);
});

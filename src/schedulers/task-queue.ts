import { Queue } from '../kernel/queue.js';
import type { Job } from './job.js';

const SLICE_MS = 4;
/** Ends a slice even under a fake clock that stands still. */
const SLICE_JOBS = 10_000;

type RequestTask = (run: () => void) => void;

const jobs = new Queue<Job>();
/** How the pending task was requested. If fake timers have come or gone since, it may never arrive. */
let requestedWith: RequestTask | undefined;

/** Queues `job` to run in a later task of the event loop. */
export function runInLaterTask(job: Job): void {
  jobs.push(job);
  requestSlice();
}

function requestSlice(): void {
  const requestTask = (globalThis as { setImmediate?: RequestTask }).setImmediate ?? postTask;
  if (requestedWith === requestTask) return;
  requestedWith = requestTask;
  requestTask(runSlice);
}

function runSlice(): void {
  const deadline = performance.now() + SLICE_MS;
  for (let count = 0; jobs.size > 0 && count < SLICE_JOBS && performance.now() < deadline; count++) jobs.shift().run();
  requestedWith = undefined;
  if (jobs.size > 0) requestSlice();
}

/** Browsers slow nested timeouts down, but not messages. */
function postTask(run: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    run();
  };
  port2.postMessage(0);
}

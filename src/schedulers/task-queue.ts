import { Queue } from '../kernel/queue.js';
import { readClock } from './clock.js';
import type { Job } from './job.js';

const SLICE_MS = 4;
/** Ends a slice even under a fake clock that stands still. */
const SLICE_JOBS = 10_000;

/** A function that requests a task, and the one that cancels it. */
type Timer = readonly [request: (run: () => void) => unknown, cancel?: (task: never) => void];

const jobs = /* @__PURE__ */ new Queue<Job>();
let isInSlice = false;
/** How the pending task was requested. If fake timers have come or gone since, it may never arrive. */
let requestedWith: Timer[0] | undefined;
let task: unknown;

/** Queues `job` to run in a later task of the event loop. */
export function runInLaterTask(job: Job): void {
  jobs.push(job);
  if (!isInSlice) requestSlice();
}

function requestSlice(): void {
  const [request, cancel] = quickestTimer();
  if (request === requestedWith) {
    // A test may have cleared its fake timers, which tell nobody. Jest's and Vitest's have one of these properties.
    if (!('clock' in request || 'mock' in request)) return;
    cancel?.(task as never);
  }
  requestedWith = request;
  task = request(runSlice);
}

function runSlice(): void {
  const deadline = readClock() + SLICE_MS;
  requestedWith = undefined;
  isInSlice = true;
  for (let count = 0; jobs.size > 0 && count < SLICE_JOBS && readClock() < deadline; count++) jobs.shift().run();
  isInSlice = false;
  if (jobs.size > 0) requestSlice();
}

function quickestTimer(): Timer {
  // Jest's jsdom and React Native have no channels. The latter's `setImmediate` is a microtask, which would not yield.
  if (typeof MessageChannel === 'undefined') return [setTimeout, clearTimeout];
  const { setImmediate, clearImmediate } = globalThis as { setImmediate?: Timer[0]; clearImmediate?: Timer[1] };
  return [setImmediate ?? postTask, clearImmediate];
}

/** Browsers slow nested timeouts down, but not messages. */
export function postTask(run: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    run();
  };
  port2.postMessage(0);
}

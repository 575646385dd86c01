import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// Heap for a live subscription to subject, map, filter, scan, handle included. Each library gets its own process.

const SUBSCRIPTIONS = 100_000;

async function bytesPerSubscription(library) {
  const { adapter } = await import(`./streams/libraries/${library}.js`);
  const heapUsed = () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const subject = adapter.subject();
  const take = () => {};
  const subscriptions = new Array(SUBSCRIPTIONS).fill(null);
  const before = heapUsed();
  for (let index = 0; index < SUBSCRIPTIONS; index++) {
    subscriptions[index] = adapter.subscribe(adapter.liveChain(subject), take);
  }
  const after = heapUsed();
  adapter.dispose(subscriptions[0]);
  return Math.round((after - before) / SUBSCRIPTIONS);
}

const [library] = process.argv.slice(2);
if (library) console.log(await bytesPerSubscription(library));
else {
  for (const each of ['elver', 'rxjs', 'most']) {
    const bytes = execFileSync(process.execPath, ['--expose-gc', fileURLToPath(import.meta.url), each]);
    console.log(`${each}: ${Number(bytes)} bytes for a live subscription`);
  }
}

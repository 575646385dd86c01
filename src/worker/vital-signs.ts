import { hasMethod, noop } from '../kernel/values.js';
import { listen, type WorkerLike } from './port.js';

// Node says when a worker ends. A browser does not, if the worker closes itself or is terminated, but it does release
// the Web Locks that the worker held.

/** In a worker: takes a lock for life, and gives its name. Gives `undefined` where there are no locks to be had. */
export function takeLifeLock(): Promise<string | undefined> {
  return new Promise((resolve) => {
    if (!('WorkerGlobalScope' in globalThis && navigator.locks)) return resolve(undefined);
    const name = `elver-worker-${crypto.randomUUID()}`;
    const holdForever = (): Promise<never> => {
      resolve(name);
      return new Promise(noop);
    };
    navigator.locks.request(name, holdForever).catch(() => resolve(undefined));
  });
}

export function watchLifeLock(name: string, onDeath: (error: Error) => void): void {
  navigator.locks?.request(name, { mode: 'shared' }, () => onDeath(new Error('The worker has stopped'))).catch(noop);
}

/** Calls `onDeath` whenever `worker` shows that it can no longer be relied on: perhaps at once, perhaps twice. */
export function watchWorker(worker: WorkerLike, onDeath: (error: Error) => void): void {
  const isNode = hasMethod(worker, 'on');
  let crash: Error | undefined;
  listen(worker, 'error', (cause) => {
    const reason = (cause as { message?: string } | undefined)?.message ?? (isNode ? cause : 'its script did not load');
    crash = new Error(`The worker crashed: ${String(reason)}`, { cause });
    // Node's error may overtake the worker's last messages, but the exit that follows it does not.
    if (!isNode) onDeath(crash);
  });
  listen(worker, 'exit', (code) => onDeath(crash ?? new Error(`The worker has stopped, with exit code ${code}`)));
  listen(worker, 'messageerror', (cause) => onDeath(new Error("A worker's message could not be read", { cause })));
  if (Reflect.get(worker, 'threadId') === -1) onDeath(new Error('The worker has stopped'));
}

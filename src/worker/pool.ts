import { checkCount, checkFunction, misuse } from '../kernel/arguments.js';
import { report } from '../kernel/hooks.js';
import { hasMethod } from '../kernel/values.js';
import type { Call } from './call.js';
import { Link } from './link.js';
import type { WorkerLike } from './port.js';
import { type Dispatcher, type Remote, remote } from './remote.js';

/** How long a worker may go on with nothing but cancelled work before it is replaced. */
const GRACE_MS = 1000;

/**
 * Like `connect`, over `size` workers: each call goes to the one with the fewest. A worker that crashes is replaced,
 * and so is one that does not stop its cancelled work within a second. In Node, an idle pool lets the process exit.
 *
 * @example
 * ```ts
 * type Functions = { hash(text: string): Single<string> };
 * const workers = pool<Functions>(() => new Worker('./hash.js', { type: 'module' }), 4);
 * Single.zip(['a', 'b'].map((text) => workers.hash(text))).subscribe(console.log);
 * ```
 */
export function pool<Functions>(makeWorker: () => WorkerLike, size: number): Remote<Functions> {
  checkFunction('pool', 'makeWorker', makeWorker);
  checkCount('pool', 'size', size, 1);
  if (size === Infinity) throw misuse('pool', 'size', 'finite', size);
  return remote(new Pool(makeWorker, size));
}

class Pool implements Dispatcher {
  private readonly links = new Set<Link>();
  private readonly deadlines = new Map<Link, ReturnType<typeof setTimeout>>();
  private isClosed = false;

  constructor(
    private readonly makeWorker: () => WorkerLike,
    private readonly size: number,
  ) {
    try {
      this.fill();
    } catch (error) {
      this.close(error as Error);
      throw error;
    }
  }

  add(call: Call): void {
    this.fill();
    if (this.links.size === 0) throw new Error('pool: makeWorker gives workers that have stopped');
    [...this.links].reduce((best, link) => (link.load < best.load ? link : best)).add(call);
  }

  remove(call: Call): void {
    for (const link of this.links) link.remove(call);
  }

  close(error: Error): void {
    this.isClosed = true;
    for (const link of this.links) link.close(error);
  }

  private fill(): void {
    for (let missing = this.size - this.links.size; missing > 0; missing--) {
      const link = new Link('pool', "makeWorker's result", this.makeWorker());
      link.onChange = () => this.review(link);
      this.links.add(link);
      this.review(link);
    }
  }

  private review(link: Link): void {
    const { worker, death } = link;
    const hold = link.load > 0 ? 'ref' : 'unref';
    if (hasMethod(worker, hold)) worker[hold]();

    if (death || !link.isOnlyCancelling) {
      clearTimeout(this.deadlines.get(link));
      this.deadlines.delete(link);
    } else if (!this.deadlines.has(link)) {
      const giveUp = (): void => link.close(new Error('The worker did not stop its cancelled work'));
      this.deadlines.set(link, setTimeout(giveUp, GRACE_MS));
    }
    // One that died idle, or before it was ready, is replaced at the next call: its successors might die for ever.
    if (death && this.links.delete(link) && link.isReady && link.load > 0 && !this.isClosed) this.replace(link);
  }

  private replace(link: Link): void {
    for (const call of link.takeWaiting()) {
      try {
        this.add(call);
      } catch (error) {
        call.fail(error);
      }
    }
    try {
      if (!this.isClosed) this.fill();
    } catch (error) {
      report(error);
    }
  }
}

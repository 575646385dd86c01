import { Link } from './link.js';
import type { WorkerLike } from './port.js';
import { type Remote, remote } from './remote.js';

/**
 * The functions that `worker` has passed to `expose`. Each subscription to a result runs the function in the worker,
 * and disposal cancels it. If the worker crashes or stops, its calls fail, and so do later ones.
 *
 * @example
 * ```ts
 * type Functions = { squares(count: number): Observable<number> };
 * const worker = connect<Functions>(new Worker('./squares.js', { type: 'module' }));
 * worker.squares(3).subscribe(console.log);
 * ```
 */
export function connect<Functions>(worker: WorkerLike): Remote<Functions> {
  return remote(new Link('connect', 'worker', worker));
}

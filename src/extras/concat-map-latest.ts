import { checkFunction } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { type Plan, succession } from '../kernel/succession.js';
import { NONE, type None } from '../kernel/values.js';
import { filter } from '../operators/filter.js';
import { flatMap, type Select } from '../operators/merge.js';
import { Link } from '../operators/tail.js';
import { type Expecting, type Flattened, flatten, type Like, type SourceLike } from '../traits/inputs.js';
import type { Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';

/**
 * Lets the running inner sequence finish, then runs that of the newest element to have arrived meanwhile. `selector` is
 * never called for the others. Made for saving: no save is cut short, and the last edit is always saved.
 *
 * @example
 * ```ts
 * const edits = Observable.interval(100).take(5);
 * edits.pipe(concatMapLatest((edit) => Observable.timer(250).map(() => edit))); // → 0, 2, 4
 * ```
 */
export function concatMapLatest<T, S extends SourceLike = never, Wanted = never, Unset = never>(
  selector: (element: T) => Like<'observable', Wanted, S>,
): <K extends Kind>(source: Sequence<T, K>) => Flattened<K, S> | Expecting<Wanted, Unset> {
  checkFunction('concatMapLatest', 'selector', selector);
  return (source) => flatten('concatMapLatest', source, selector, runNewest);
}

function runNewest<T, R>(source: Producer<T>, select: Select<T, R>): Producer<R> {
  return new Link((sink) => {
    let waiting: T | None = NONE;
    let isBusy = false;
    const jobs: Plan<R> = {
      lineUp: 'completed',
      isSpent: false,
      isIdle: () => waiting === NONE,
      after(ending): Producer<R> | undefined {
        if (ending?.kind === 'error') return undefined;
        const element = waiting;
        waiting = NONE;
        isBusy = element !== NONE;
        return isBusy ? select(element as T) : undefined;
      },
    };
    const whileIdle = filter(source, (element) => {
      waiting = element;
      return !isBusy;
    });
    const shift = succession(() => jobs);
    subscribe(
      flatMap(whileIdle, () => shift),
      sink,
    );
  });
}

import { checkFunction } from '../kernel/arguments.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { NONE, type None } from '../kernel/values.js';
import { concat } from '../operators/concat.js';
import { filter } from '../operators/filter.js';
import { flatMap, type Select } from '../operators/merge.js';
import { flatten, type SourceLike } from '../traits/inputs.js';
import type { Flattening } from './pipeable.js';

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
export function concatMapLatest<T, S extends SourceLike>(selector: (element: T) => S): Flattening<T, S> {
  checkFunction('concatMapLatest', 'selector', selector);
  return (source) => flatten('concatMapLatest', source, selector, runNewest);
}

function runNewest<T, R>(source: Producer<T>, select: Select<T, R>): Producer<R> {
  return (sink) => {
    let waiting: T | None = NONE;
    let isBusy = false;
    function* jobs(): Generator<Producer<R>> {
      isBusy = true;
      while (waiting !== NONE) {
        const element = waiting;
        waiting = NONE;
        yield select(element);
      }
      isBusy = false;
    }
    const whileIdle = filter(source, (element) => {
      waiting = element;
      return !isBusy;
    });
    subscribe(
      flatMap(whileIdle, () => concat(jobs())),
      sink,
    );
  };
}

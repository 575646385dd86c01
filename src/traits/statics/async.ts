import { checkFunction, checkOptions, misuse } from '../../kernel/arguments.js';
import type { AbortSignal } from '../../kernel/platform.js';
import type { Producer } from '../../kernel/sink.js';
import { filter } from '../../operators/filter.js';
import { fromPull } from '../../operators/from-pull.js';
import { fromAsync } from '../../sources/promise.js';
import { isPullable, type Pullable } from '../../sources/pull.js';
import { type Admissible, type ElementOf, toOperand } from '../inputs.js';
import type { Kind } from '../kinds.js';
import type { Of, Trait } from '../trait.js';

/** The statics of a trait that can stand for a promise. */
export interface Awaiting<K extends Kind> {
  /**
   * Calls `work` for each subscriber and gives the outcome of its promise. Disposal before then aborts `signal`.
   * A Maybe completes without an element if the result is `undefined`.
   *
   * @example
   * ```ts
   * Single.fromAsync(async (signal) => (signal.aborted ? 'cancelled' : 'done'));
   * // → 'done'
   * ```
   */
  fromAsync<T>(work: (signal: AbortSignal) => PromiseLike<T>): Of<K, K extends 'maybe' ? Exclude<T, undefined> : T>;
}

export function awaiting<K extends Kind>(trait: Trait<K>): Awaiting<K> {
  /** @droppable */
  return {
    fromAsync(work) {
      const outcome = fromAsync(work);
      const { kind } = trait;
      const kept = kind === 'single' ? outcome : filter(outcome, (result) => kind === 'maybe' && result !== undefined);
      return trait.wrap(kept as Producer<never>);
    },
  };
}

/** The statics of a trait that can work through an async iterable, which may fail. */
export interface Pulling<K extends Kind> {
  /**
   * Runs `project` on the items of `input`, `concurrency` at a time (one by default), and emits the results. It takes
   * the next item only when there is room, so an input of any size is processed in bounded memory.
   *
   * @example
   * ```ts
   * async function* jobs() {
   *   yield* ['a', 'b', 'c'];
   * }
   * Observable.fromPull(jobs(), (job) => Single.just(job).delay(200), { concurrency: 2 });
   * // → 'a', 'b', 'c'
   * ```
   */
  fromPull<T, S extends Admissible<K>>(
    input: Pullable<T>,
    project: (item: T) => S,
    options?: { concurrency?: number | undefined },
  ): Of<K, ElementOf<S>>;
}

export function pulling<K extends Kind>(trait: Trait<K>): Pulling<K> {
  /** @droppable */
  return {
    fromPull(input, project, options = {}) {
      if (!isPullable(input)) throw misuse('fromPull', 'input', 'an async iterable or a ReadableStream', input);
      checkFunction('fromPull', 'project', project);
      const { concurrency } = checkOptions('fromPull', options);
      return trait.wrap(
        fromPull(input, (item) => toOperand('fromPull', "project's result", project(item)).sealed, concurrency ?? 1),
      );
    },
  };
}

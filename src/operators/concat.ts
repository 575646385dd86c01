import { checkCount } from '../kernel/arguments.js';
import type { Ending } from '../kernel/events.js';
import { runReporting } from '../kernel/hooks.js';
import type { Producer } from '../kernel/sink.js';
import { type Plan, succession } from '../kernel/succession.js';
import { allAtOnce } from '../sources/immediate.js';

// Operators that run one source after another.

export function concat<T>(sources: Iterable<Producer<T>>): Producer<T> {
  return inTurn('completed', sources);
}

/** Tries each source until one completes. */
export function catchEach<T>(sources: Iterable<Producer<T>>): Producer<T> {
  return inTurn('error', sources);
}

export function retry<T>(source: Producer<T>, maxAttempts = Infinity): Producer<T> {
  checkCount('retry', 'maxAttempts', maxAttempts);
  return succession(() => counted('error', maxAttempts, () => source));
}

export function catchError<T>(source: Producer<T>, recover: (error: unknown) => Producer<T>): Producer<T> {
  return followedBy(source, (ending) => (ending.kind === 'error' ? recover(ending.error) : undefined));
}

export function andThen<T>(source: Producer<T>, successor: Producer<T>): Producer<T> {
  return followedBy(source, (ending) => (ending.kind === 'completed' ? successor : undefined));
}

export function startWith<T>(source: Producer<T>, elements: readonly T[]): Producer<T> {
  return andThen(allAtOnce(elements), source);
}

function followedBy<T>(source: Producer<T>, choose: (ending: Ending) => Producer<T> | undefined): Producer<T> {
  return succession(() => ({
    after(ending): Producer<T> | undefined {
      if (!ending) return source;
      this.isSpent = true;
      return choose(ending);
    },
  }));
}

function inTurn<T>(lineUp: Ending['kind'], sources: Iterable<Producer<T>>): Producer<T> {
  return succession(() =>
    Array.isArray(sources) ? counted<T>(lineUp, sources.length, (index) => sources[index]) : iterated(lineUp, sources),
  );
}

function counted<T>(lineUp: Ending['kind'], count: number, sourceAt: (index: number) => Producer<T>): Plan<T> {
  let index = 0;
  return {
    lineUp,
    after(ending): Producer<T> | undefined {
      if (index === count || (ending && ending.kind !== lineUp)) return undefined;
      this.isSpent = index + 1 === count;
      return sourceAt(index++);
    },
  };
}

function iterated<T>(lineUp: Ending['kind'], sources: Iterable<Producer<T>>): Plan<T> {
  let iterator: Iterator<Producer<T>, undefined> | undefined;
  return {
    lineUp,
    after(ending): Producer<T> | undefined {
      if (ending && ending.kind !== lineUp) return undefined;
      iterator ??= sources[Symbol.iterator]();
      return iterator.next().value;
    },
    abandon: () => runReporting(() => iterator?.return?.()),
  };
}

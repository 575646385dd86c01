import { checkCount } from '../kernel/arguments.js';
import type { Ending } from '../kernel/events.js';
import { runReporting } from '../kernel/hooks.js';
import type { Producer } from '../kernel/sink.js';
import { type Plan, succession } from '../kernel/succession.js';
import { allAtOnce } from '../sources/immediate.js';

// Operators that run one source after another.

export function concat<T>(sources: Iterable<Producer<T>>): Producer<T> {
  return lineUp('completed', sources);
}

/** Tries each source until one completes. */
export function catchEach<T>(sources: Iterable<Producer<T>>): Producer<T> {
  return lineUp('error', sources);
}

export function retry<T>(source: Producer<T>, maxAttempts = Infinity): Producer<T> {
  checkCount('retry', 'maxAttempts', maxAttempts);
  return succession(() => new CountedLineUp('error', maxAttempts, () => source));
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
  return succession(() => new Handover(source, choose));
}

function lineUp<T>(movesOn: Ending['kind'], sources: Iterable<Producer<T>>): Producer<T> {
  return succession(() =>
    Array.isArray(sources)
      ? new CountedLineUp<T>(movesOn, sources.length, (index) => sources[index])
      : new IteratedLineUp(movesOn, sources),
  );
}

class Handover<T> implements Plan<T> {
  isSpent = false;

  constructor(
    private readonly source: Producer<T>,
    private readonly choose: (ending: Ending) => Producer<T> | undefined,
  ) {}

  after(ending: Ending | undefined): Producer<T> | undefined {
    if (!ending) return this.source;
    this.isSpent = true;
    return this.choose(ending);
  }
}

class CountedLineUp<T> implements Plan<T> {
  private index = 0;

  constructor(
    readonly lineUp: Ending['kind'],
    private readonly count: number,
    private readonly sourceAt: (index: number) => Producer<T>,
  ) {}

  get isSpent(): boolean {
    return this.index === this.count;
  }

  after(ending: Ending | undefined): Producer<T> | undefined {
    return this.isSpent || (ending && ending.kind !== this.lineUp) ? undefined : this.sourceAt(this.index++);
  }
}

class IteratedLineUp<T> implements Plan<T> {
  readonly isSpent = false;
  private iterator: Iterator<Producer<T>, undefined> | undefined = undefined;

  constructor(
    readonly lineUp: Ending['kind'],
    private readonly sources: Iterable<Producer<T>>,
  ) {}

  after(ending: Ending | undefined): Producer<T> | undefined {
    if (ending && ending.kind !== this.lineUp) return undefined;
    this.iterator ??= this.sources[Symbol.iterator]();
    return this.iterator.next().value;
  }

  abandon(): void {
    runReporting(() => this.iterator?.return?.());
  }
}

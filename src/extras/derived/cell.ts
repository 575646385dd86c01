import { MAX_NESTED_EVENTS } from '../../kernel/broadcast.js';
import { RxError } from '../../kernel/rx-error.js';

// The graph of derived state. A write marks what is watched beneath it; a read computes what is marked above it. Every
// walk is a loop, so a graph may be of any depth.

type Compute = (...values: unknown[]) => unknown;

/** One throw of a `compute`. Every cell that depends on it shares this record, so that it is reported once. */
export interface Failure {
  readonly error: unknown;
  isReported: boolean;
}

/** Counts the writes. No mark reaches a cell that nobody watches, so all it can tell is whether anything was written. */
let clock = 0;

/** One input of a cell. The source knows of it only while the target is watched, so an unwatched cell is collected. */
export class Edge {
  /** The source's value when the target last looked. */
  seen: unknown = undefined;
  previousReader: Edge | undefined = undefined;
  nextReader: Edge | undefined = undefined;

  constructor(
    readonly source: Cell,
    readonly target: Cell,
    readonly nextInput: Edge | undefined,
  ) {}
}

/** A value in the graph: one that is computed from its inputs or, if it has a `root`, that of a relay. */
export class Cell {
  /** The last good value. */
  value: unknown = undefined;
  /** Why there is no value now: an input's failure, or else its own. */
  failure: Failure | undefined = undefined;
  /** Whether it is up to date, and a mark will say when it is not. A fresh cell has only fresh inputs. */
  isFresh = false;
  checkedAt = -1;
  readonly firstInput: Edge | undefined = undefined;
  firstReader: Edge | undefined = undefined;
  lastReader: Edge | undefined = undefined;
  /** Stands for the subscribers, while there are any. */
  watcher: { schedule(): void } | undefined = undefined;
  /** For a relay's cell: told when the cell comes to be watched, and when that is over. */
  root: { follow(): void; leave(): void } | undefined = undefined;
  private readonly arity: number;
  private ownFailure: Failure | undefined = undefined;
  private hasNewInputs = true;
  private nextMarked: Cell | undefined = undefined;

  constructor(
    inputs: readonly Cell[],
    private readonly compute: Compute,
  ) {
    this.arity = inputs.length;
    for (let index = inputs.length - 1; index >= 0; index--) {
      this.firstInput = new Edge(inputs[index], this, this.firstInput);
    }
  }

  get isWatched(): boolean {
    return this.watcher !== undefined || this.firstReader !== undefined;
  }

  private get isCurrent(): boolean {
    return this.isFresh === true || this.checkedAt === clock;
  }

  /** Sets a relay's cell, marks the cells that depend on it, and schedules their watchers. No user code runs. */
  write(value: unknown): void {
    if (Object.is(value, this.value)) return;
    this.value = value;
    clock++;
    let last: Cell = this;
    for (let cell: Cell | undefined = this; cell !== undefined; ) {
      for (let edge = cell.firstReader; edge !== undefined; edge = edge.nextReader) {
        const { target } = edge;
        if (target.isFresh === false) continue;
        target.isFresh = false;
        if (target.watcher !== undefined) target.watcher.schedule();
        if (target.firstReader !== undefined) last = last.nextMarked = target;
      }
      const following: Cell | undefined = cell.nextMarked;
      cell.nextMarked = undefined;
      cell = following;
    }
  }

  /** Brings `value` and `failure` up to date. A `compute` that writes to a relay makes the walk start again. */
  refresh(): void {
    for (let walks = 0; !this.isCurrent; walks++) this.walk(walks > MAX_NESTED_EVENTS);
  }

  /** Settles each cell after its inputs. The way back is kept apart from the cells, since a `compute` may read too. */
  private walk(isRunaway: boolean): void {
    const startedAt = clock;
    let way: Way | undefined;
    let cell: Cell = this;
    let edge = cell.firstInput;
    while (clock === startedAt) {
      while (edge?.source.isCurrent) edge = edge.nextInput;
      if (edge !== undefined) {
        way = { edge, back: way };
        cell = edge.source;
        edge = cell.firstInput;
        continue;
      }
      cell.settle(isRunaway ? cutLoop : cell.compute);
      if (way === undefined) return;
      cell = way.edge.target;
      edge = way.edge.nextInput;
      way = way.back;
    }
  }

  /** Computes the value, if an input has changed. The inputs must be current. */
  private settle(compute: Compute): void {
    const startedAt = clock;
    let inherited: Failure | undefined;
    for (let edge = this.firstInput; edge !== undefined; edge = edge.nextInput) inherited ??= edge.source.failure;
    if (inherited === undefined && this.lookAtInputs()) {
      const { checkedAt } = this;
      let { value } = this;
      let failure: Failure | undefined;
      try {
        value = this.call(compute);
      } catch (error) {
        failure = { error, isReported: false };
      }
      // A read from inside `compute` has settled it already, with inputs that are no older.
      if (this.checkedAt !== checkedAt) return;
      this.value = value;
      this.ownFailure = failure;
      this.hasNewInputs = false;
    }
    this.failure = inherited ?? this.ownFailure;
    this.checkedAt = startedAt;
    this.isFresh = clock === startedAt && this.isWatched;
  }

  /** Takes the inputs' values, and says whether `compute` has yet to finish with them. */
  private lookAtInputs(): boolean {
    for (let edge = this.firstInput; edge !== undefined; edge = edge.nextInput) {
      const { value } = edge.source;
      if (Object.is(value, edge.seen)) continue;
      edge.seen = value;
      this.hasNewInputs = true;
    }
    return this.hasNewInputs;
  }

  /** An array and a spread cost more than the call itself, so the common arities do without. */
  private call(compute: Compute): unknown {
    const { arity } = this;
    const first = this.firstInput as Edge;
    if (arity === 1) return compute(first.seen);
    if (arity === 2) return compute(first.seen, first.nextInput?.seen);
    const values: unknown[] = new Array(arity);
    for (let edge = this.firstInput, index = 0; edge !== undefined; edge = edge.nextInput) values[index++] = edge.seen;
    return compute(...values);
  }
}

interface Way {
  readonly edge: Edge;
  readonly back: Way | undefined;
}

function cutLoop(): never {
  throw new RxError('overflow', 'derived: compute keeps changing its own inputs');
}

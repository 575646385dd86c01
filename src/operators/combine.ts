import { junction } from '../kernel/operator.js';
import type { Outlet } from '../kernel/outlet.js';
import { Queue } from '../kernel/queue.js';
import { type Producer, Sink } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { NONE } from '../kernel/values.js';
import { empty, just } from '../sources/immediate.js';
import { map } from './map.js';

/** Makes one result from one element of each source. Arguments are quicker, but a call can take only so many. */
export interface Combine<R> {
  readonly ofArguments: (...elements: unknown[]) => R;
  readonly ofArray: (elements: unknown[]) => R;
}

export function combineLatest<R>(sources: readonly Producer<unknown>[], combine: Combine<R>): Producer<R> {
  return sources.length === 0 ? map(just(0), () => combine.ofArray([])) : combining(sources, combine, false);
}

export function zip<R>(sources: readonly Producer<unknown>[], combine: Combine<R>): Producer<R> {
  return sources.length === 0 ? empty : combining(sources, combine, true);
}

function combining<R>(sources: readonly Producer<unknown>[], combine: Combine<R>, usesOnce: boolean): Producer<R> {
  return junction((out) => {
    const { columns } = new Table(out, combine, sources.length, usesOnce);
    for (let index = 0; index < sources.length; index++) subscribe(sources[index], columns[index]);
  });
}

/** One subscription: a column for each source, and a result for each full row. */
class Table<R> {
  readonly columns: Column<R>[];
  /** How many columns have no element for the next result. */
  lacking: number;
  unfinished: number;
  // An array and a spread cost more than the call itself, so the common arities do without.
  private readonly first: Column<R>;
  private readonly second: Column<R>;
  private readonly third: Column<R>;

  constructor(
    readonly out: Outlet<R>,
    private readonly combine: Combine<R>,
    private readonly arity: number,
    usesOnce: boolean,
  ) {
    const columns = new Array<Column<R>>(arity);
    for (let index = 0; index < arity; index++) columns[index] = new Column(this, usesOnce ? new Queue() : undefined);
    out.owned = this.columns = columns;
    this.lacking = this.unfinished = arity;
    this.first = columns[0];
    this.second = columns[1 % arity];
    this.third = columns[2 % arity];
  }

  emit(): void {
    const { arity } = this;
    const { ofArguments } = this.combine;
    let result: R;
    try {
      if (arity === 2) result = ofArguments(this.first.take(), this.second.take());
      else if (arity === 3) result = ofArguments(this.first.take(), this.second.take(), this.third.take());
      else result = this.combine.ofArray(this.columns.map((column) => column.take()));
    } catch (error) {
      this.out.fail(error);
      return;
    }
    const { downstream } = this.out;
    // A call site of its own for subscribers: see `Sink.next`.
    const subscriber = downstream;
    if (downstream.depth === 0) subscriber.next(result);
    else downstream.next(result);
  }
}

/** The sink for one source. It keeps the element that goes into the next result. */
class Column<R> extends Sink<unknown> {
  private head: unknown = NONE;

  /** @param backlog For `zip`, the elements that wait behind the head. Without one, the newest replaces it. */
  constructor(
    private readonly table: Table<R>,
    private readonly backlog: Queue<unknown> | undefined,
  ) {
    super(table.out.depth);
  }

  next(element: unknown): void {
    const { table, backlog } = this;
    if (this.head === NONE) {
      this.head = element;
      table.lacking--;
    } else if (backlog === undefined) this.head = element;
    else backlog.push(element);
    if (table.lacking === 0) table.emit();
    // This element has yielded no result. If its source is the last one running, none ever will.
    else if (table.unfinished === 1) table.out.complete();
  }

  error(error: unknown): void {
    this.table.out.error(error);
  }

  complete(): void {
    if (--this.table.unfinished === 0) this.table.out.complete();
    this.dispose();
  }

  take(): unknown {
    const { head, backlog } = this;
    if (backlog === undefined) return head;
    if (backlog.size > 0) this.head = backlog.shift();
    else {
      this.head = NONE;
      this.table.lacking++;
    }
    return head;
  }
}

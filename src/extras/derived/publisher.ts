import { Broadcast } from '../../kernel/broadcast.js';
import { describeCallSites } from '../../kernel/call-sites.js';
import { recordCallSite, reportFrom } from '../../kernel/hooks.js';
import { Input } from '../../kernel/input.js';
import type { Sink } from '../../kernel/sink.js';
import { NONE, type None } from '../../kernel/values.js';
import type { Cell } from './cell.js';
import { type Due, enqueue } from './round.js';
import { unwatch, watch } from './watch.js';

let ranks = 0;

/** The producer of a derived value. It watches the cell for as long as it has subscribers. */
export class Publisher<T> {
  private audience: Audience<T> | undefined = undefined;
  private readonly builtAt = recordCallSite();

  constructor(private readonly cell: Cell) {}

  feed(sink: Sink<T>): void {
    this.audience ??= new Audience(this.cell, describeCallSites(this.builtAt, recordCallSite()));
    // One who joins during a batch or a delivery is ahead of the others, so each has its own idea of what is new.
    let last: T | None = NONE;
    const next = (value: T): void => {
      if (Object.is(value, last)) return;
      last = value;
      sink.next(value);
    };
    const input = new Input(sink.depth, { next }, sink);
    sink.hold(input);
    this.audience.feed(input, this);
  }

  onLeave(): void {
    if (this.audience?.hasSinks) return;
    this.audience = undefined;
    unwatch(this.cell);
  }
}

/** The subscribers of one derived value, from the first one's coming to the last one's leaving. */
class Audience<T> extends Broadcast<T> implements Due {
  readonly rank = ranks++;
  isDue = false;
  /** What every subscriber has been sent last, if that is known. */
  private published: unknown = NONE;

  constructor(
    private readonly cell: Cell,
    private readonly callSites: string | undefined,
  ) {
    super();
    watch(cell, this);
  }

  schedule(): void {
    enqueue(this);
  }

  publish(): void {
    if (!this.hasSinks || !this.hasValue()) return;
    const { value } = this.cell;
    if (Object.is(value, this.published)) return;
    this.published = value;
    this.next(value as T);
  }

  skip(): void {
    this.cell.refresh();
  }

  protected override backlog(): readonly T[] | undefined {
    const backlog = this.hasValue() ? [this.cell.value as T] : undefined;
    this.published = NONE;
    return backlog;
  }

  /** Refreshes the cell, and reports its failure unless that has been done. */
  private hasValue(): boolean {
    this.cell.refresh();
    const { failure } = this.cell;
    if (failure === undefined) return true;
    if (!failure.isReported) {
      failure.isReported = true;
      reportFrom(this.callSites, failure.error);
    }
    return false;
  }
}

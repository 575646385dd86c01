import { MAX_NESTED_EVENTS } from '../../kernel/broadcast.js';
import { Input, NOWHERE } from '../../kernel/input.js';
import type { LatestBroadcast } from '../../kernel/replay.js';
import type { Resource } from '../../kernel/sink.js';
import { noop } from '../../kernel/values.js';
import { Cell } from './cell.js';
import { publishDue, withoutPublishing } from './round.js';

/** The cell that has the value of `relay`. */
export function cellOf(relay: LatestBroadcast<unknown>): Cell {
  relay.mirror ??= new Root(relay);
  return (relay.mirror as Root).cell;
}

const PUBLISHING = { next: publishDue };

/**
 * Ties a relay to the graph, in two ways. As its mirror it marks at once, so that whoever reads a derived value gets the
 * newest. As one of its subscribers it publishes, so that derived values emit in their turn.
 */
class Root {
  readonly cell = new Cell([], noop);
  private seat: Resource | undefined = undefined;

  constructor(private readonly relay: LatestBroadcast<unknown>) {
    this.cell.root = this;
    this.cell.value = relay.latest;
    this.cell.isFresh = true;
  }

  write(value: unknown): void {
    if (this.relay.nestedEvents < MAX_NESTED_EVENTS) this.cell.write(value);
    // The relay is cutting a feedback loop, which the next round would otherwise start again.
    else withoutPublishing(this.cell, value);
  }

  follow(): void {
    this.seat = this.relay.add(new Input(0, PUBLISHING, NOWHERE));
  }

  leave(): void {
    this.seat?.dispose();
    this.seat = undefined;
  }
}

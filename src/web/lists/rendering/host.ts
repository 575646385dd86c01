import { PublishRelay } from '../../../subjects/relays.js';
import type { List } from './list.js';
import type { Row } from './row.js';
import type { Leftover } from './rows.js';

const hosts: WeakMap<EventTarget, ListHost> = /* @__PURE__ */ new WeakMap();

/** Where a container's binding and its events meet, whichever of them is subscribed first. */
export class ListHost {
  /** A container has one binding at a time. */
  list: List | undefined = undefined;
  leftovers: readonly Leftover[] = [];
  /** The new rows of each render. */
  readonly renders = new PublishRelay<readonly Row[]>();
  private readonly parts = new Map<unknown, unknown>();

  constructor(readonly container: HTMLElement) {}

  /** What `make` gives for this container. It is made once, and shared by all who ask. */
  part<Part>(make: (host: ListHost) => Part): Part {
    if (!this.parts.has(make)) this.parts.set(make, make(this));
    return this.parts.get(make) as Part;
  }

  /** The row that `target` is in, unless that is a header, or `target` belongs to a list inside the row. */
  itemRowAt(target: EventTarget | null): Row | undefined {
    const row = this.list?.rows.containing(target as Node | null);
    if (!row || row.kind.isHeader) return undefined;
    for (let node = target as Node; node !== row.cell; node = node.parentNode as Node) {
      if (hosts.get(node.parentNode as Node)?.list) return undefined;
    }
    return row;
  }
}

export function hostOf(container: Element): ListHost {
  const host = hosts.get(container) ?? new ListHost(container as HTMLElement);
  hosts.set(container, host);
  return host;
}

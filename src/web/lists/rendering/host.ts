import { PublishRelay } from '../../../subjects/relays.js';
import type { Listing } from '../model/listing.js';
import { List, type ListOwner } from './list.js';
import type { Row } from './row.js';
import type { Leftover } from './rows.js';
import type { Layout } from './stage.js';

const hosts: WeakMap<EventTarget, ListHost> = /* @__PURE__ */ new WeakMap();

/** Where a container's binding and its events meet, whichever of them is subscribed first. */
export class ListHost implements ListOwner {
  /** A container has one binding at a time. */
  list: List | undefined = undefined;
  /** The new rows of each render. */
  readonly renders = new PublishRelay<readonly Row[]>();
  /** Fires when a virtual list's view may have moved without a render. */
  readonly shifts = new PublishRelay<void>();
  private leftovers: readonly Leftover[] = [];
  /** Starts the next binding, once the present one has let go of the container. */
  private successor: (() => void) | undefined = undefined;
  private readonly parts = new Map<unknown, unknown>();

  constructor(readonly container: HTMLElement) {}

  /** Shows `listing` with the binding that has `layout`, which takes the place of any other. */
  show(layout: Layout, listing: Listing): void {
    if (this.list && this.list.layout !== layout) {
      this.successor = () => this.show(layout, listing);
      this.list.release();
      return;
    }
    this.list ??= new List(this.container, layout, listing, this.leftovers, this);
    this.leftovers = [];
    this.list.show(listing);
  }

  didPerform(arrived: readonly Row[] | undefined): void {
    if (arrived) this.renders.accept(arrived);
    else this.shifts.accept();
  }

  didFinish(leftovers: readonly Leftover[]): void {
    const { successor } = this;
    this.leftovers = leftovers;
    this.list = this.successor = undefined;
    successor?.();
  }

  /** What `make` gives for this container. It is made once, and shared by all who ask. */
  part<Part>(make: (host: ListHost) => Part): Part {
    if (!this.parts.has(make)) this.parts.set(make, make(this));
    return this.parts.get(make) as Part;
  }

  /** Whether `node` is a row of the binding, or one that the last binding left. */
  hasCell(node: Node): boolean {
    return (this.list?.rows.all ?? this.leftovers).some(({ cell }) => cell === node);
  }
}

export function hostOf(container: Element): ListHost {
  const host = hosts.get(container) ?? new ListHost(container as HTMLElement);
  hosts.set(container, host);
  return host;
}

/** The host of the list that `node` is a row of, if it is one. */
export function hostAround(node: Node): ListHost | undefined {
  const host = node.parentNode ? hosts.get(node.parentNode) : undefined;
  return host?.hasCell(node) ? host : undefined;
}

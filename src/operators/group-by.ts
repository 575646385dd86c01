import { checkFunction } from '../kernel/arguments.js';
import { Broadcast } from '../kernel/broadcast.js';
import { report } from '../kernel/hooks.js';
import { sendThrown } from '../kernel/operator.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { operate } from '../kernel/subscribe.js';
import type { Containment } from './contain-errors.js';
import { Splitter } from './splitter.js';

type MakeGroup<T, Key, Group> = (elements: Producer<T>, key: Key) => Group;

export function groupBy<T, Key, Group>(
  source: Producer<T>,
  keyOf: (element: T) => Key,
  makeGroup: MakeGroup<T, Key, Group>,
  containment?: Containment,
): Producer<Group> {
  checkFunction('groupBy', 'key', keyOf);
  return (sink) => operate(source, new GroupBySink(sink, keyOf, makeGroup, containment));
}

export class GroupBySink<T, Key, Group> extends Splitter<T, Group> {
  protected readonly groups = new Map<Key, Broadcast<T>>();

  constructor(
    downstream: Sink<Group>,
    private readonly keyOf: (element: T) => Key,
    private readonly makeGroup: MakeGroup<T, Key, Group>,
    private readonly containment?: Containment,
  ) {
    super(downstream);
  }

  next(element: T): void {
    const { keyOf } = this;
    let key: Key;
    try {
      key = keyOf(element);
    } catch (error) {
      if (this.isDisposed || this.hasEnded) report(error);
      else sendThrown(this, error);
      return;
    }
    if (!this.hasEnded) (this.groups.get(key) ?? this.openGroup(key)).next(element);
  }

  /** An error that must go no further is dealt with here, once, and not by every group. */
  override error(error: unknown): void {
    if (!this.hasEnded && this.containment?.(error)) this.complete();
    else super.error(error);
  }

  protected openBranches(): Iterable<Broadcast<T>> {
    return this.groups.values();
  }

  protected openGroup(key: Key): Broadcast<T> {
    const group = new Broadcast<T>();
    this.groups.set(key, group);
    this.outer.next(this.makeGroup(this.producerOf(group), key));
    return group;
  }
}

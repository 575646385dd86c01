import { Broadcast } from '../kernel/broadcast.js';
import { COMPLETED, type Ending, send } from '../kernel/events.js';
import { announceJoin } from '../kernel/monitors.js';
import { Outlet } from '../kernel/outlet.js';
import type { Producer, Sink } from '../kernel/sink.js';
import type { Containment } from './contain-errors.js';

/** Deals elements out to branches, as `groupBy` and `window` do. */
export interface Splitter<T, Key, Branch> {
  /** The operator's outlet. Its ending goes to every branch too, and it lives for as long as anyone listens to any. */
  readonly out: Outlet<Branch>;
  /** The branches that have not ended. */
  readonly branches: Map<Key, Broadcast<T>>;
  /** Opens the branch for `key`, and emits it. */
  readonly open: (key: Key) => Broadcast<T>;
}

/** An error that must go no further is left to `containment` here, once, and not by every branch. */
export function split<T, Key, Branch>(
  sink: Sink<Branch>,
  makeBranch: (elements: Producer<T>, key: Key) => Branch,
  containment?: Containment,
): Splitter<T, Key, Branch> {
  const branches = new Map<Key, Broadcast<T>>();
  let listeners = 0;
  const counted = <U>(listener: Sink<U>): Outlet<U> => {
    const outlet = new Outlet(listener);
    listeners++;
    outlet.own({ dispose: () => --listeners === 0 && out.dispose() });
    return outlet;
  };
  const outer = counted(sink);
  const end = (given: Ending): void => {
    const ending = given.kind === 'error' && containment?.(given.error) ? COMPLETED : given;
    for (const branch of branches.values()) branch.end(ending);
    send(outer, ending);
  };
  const out: Outlet<Branch> = new Outlet(outer.input<Branch>({ end }));
  announceJoin(outer, out);
  const open = (key: Key): Broadcast<T> => {
    const branch = new Broadcast<T>();
    branches.set(key, branch);
    const elements: Producer<T> = (listener) => {
      const input = counted(listener).mainInput<T>({});
      announceJoin(input, out);
      branch.feed(input);
    };
    out.next(makeBranch(elements, key));
    return branch;
  };
  return { out, branches, open };
}

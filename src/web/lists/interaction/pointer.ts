import { DisposeBag } from '../../../disposables/containers.js';
import { listen } from '../../dom/listen.js';
import type { Permission } from '../model/kind.js';
import type { ListHost } from '../rendering/host.js';
import type { Row } from '../rendering/row.js';
import { allows, type Hit, hitOf } from './targets.js';

/** The events that a list has acted on. An outer list cannot see into a closed shadow root to know that. */
const taken: WeakSet<Event> = /* @__PURE__ */ new WeakSet();

/** The wishes of the user that somebody listens for in a list. */
function heeded(): Set<Permission> {
  return new Set();
}

/**
 * Calls `act` for each event of `type` in a row that `accepts` it and allows `permission`, unless a list inside the row
 * listens for the same. That is judged on the event's way down, before the row's own handlers change the row, and acted
 * on as it bubbles, so that they can stop it.
 */
export function onRowEvent<E extends Event>(
  host: ListHost,
  type: string,
  permission: Permission,
  accepts: (hit: Hit, event: E) => boolean,
  act: (row: Row, event: E) => void,
): DisposeBag {
  const claims = new WeakMap<Event, Row>();
  const judge = (event: E): void => {
    const hit = hitOf(host, event);
    // An event may be dispatched again.
    claims.delete(event);
    taken.delete(event);
    if (!hit || hit.innerLists.some((inner) => inner.part(heeded).has(permission))) return;
    if (accepts(hit, event) && allows(hit.row, permission)) claims.set(event, hit.row);
  };
  const finish = (event: E): void => {
    const claimed = claims.get(event);
    const row = claimed && host.list?.rows.heirOf(claimed);
    if (!row || taken.has(event)) return;
    taken.add(event);
    act(row, event);
  };
  host.part(heeded).add(permission);
  return new DisposeBag(listen(host.container, [type], judge, true), listen(host.container, [type], finish), () => {
    host.part(heeded).delete(permission);
  });
}

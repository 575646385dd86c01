import type { Producer } from '../../kernel/sink.js';
import { flatMapLatest } from '../../operators/switch.js';
import { deferred } from '../../sources/deferred.js';
import { failure, just } from '../../sources/immediate.js';
import { assignments, cannotIntercept } from './interception.js';
import { obstacleIn } from './stand-in.js';

/** The value at `keys` in `root`, now and after each assignment to anything along the way. */
export function observePath(root: object, keys: readonly string[]): Producer<unknown> {
  return deferred(() =>
    Object.isFrozen(root) ? failure(cannotIntercept('observe', keys[0], obstacleIn(root))) : follow(root, keys),
  );
}

function follow(holder: unknown, [key, ...rest]: readonly string[]): Producer<unknown> {
  const values = isFixed(holder, key)
    ? just((holder as Record<string, unknown> | undefined)?.[key])
    : assignments(holder as object, key);
  return rest.length === 0 ? values : flatMapLatest(values, (value) => follow(value, rest));
}

/** Whether there is no assignment to watch for: frozen state and primitives change by being replaced. */
function isFixed(holder: unknown, key: string): boolean {
  if (Object.isFrozen(holder) || (Array.isArray(holder) && key === 'length')) return true;
  const own = Object.getOwnPropertyDescriptor(holder, key);
  return own !== undefined && !own.configurable && !own.writable && !own.set;
}

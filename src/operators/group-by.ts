import { checkFunction } from '../kernel/arguments.js';
import { descend } from '../kernel/checkpoint.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { trampolined } from '../kernel/subscribe.js';
import type { Containment } from './contain-errors.js';
import { type Splitter, split } from './splitter.js';

export function groupBy<T, Key, Group>(
  source: Producer<T>,
  keyOf: (element: T) => Key,
  makeGroup: (elements: Producer<T>, key: Key) => Group,
  containment: Containment,
): Producer<Group> {
  checkFunction('groupBy', 'key', keyOf);
  return trampolined((sink) => descend(source, dealByKey(split(sink, makeGroup, containment), keyOf)));
}

/** The input that passes each element to the branch for its key, and opens that branch if need be. */
export function dealByKey<T, Key, Group>(
  { out, branches, open }: Splitter<T, Key, Group>,
  keyOf: (element: T) => Key,
): Sink<T> {
  return out.mainInput({
    next(element: T): void {
      let key: Key;
      try {
        key = keyOf(element);
      } catch (error) {
        out.fail(error);
        return;
      }
      if (!out.isSilent) (branches.get(key) ?? open(key)).next(element);
    },
  });
}

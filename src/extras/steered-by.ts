import type { Producer } from '../kernel/sink.js';
import type { Select } from '../operators/merge.js';
import { flatten, type KindOf, toOperand } from '../traits/inputs.js';
import { isOneShot } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { SteeredBy } from './shapes.js';

/** Passes on some elements when the sequences that `selector` returns say so. Their own elements are not passed on. */
export function steeredBy<T, S>(
  operator: string,
  selector: (element: T) => S,
  apply: (source: Producer<T>, select: Select<T, unknown>) => Producer<T>,
): SteeredBy<KindOf<S>, T> {
  const select = (element: T): Producer<unknown> =>
    toOperand(operator, "the selector's result", selector(element)).sealed;
  const steer = (source: Sequence<T>): unknown =>
    isOneShot(source.trait.kind)
      ? source.trait.after('filtered').wrap(apply(source.sealed, select))
      : flatten(operator, source, selector, apply);
  return steer as SteeredBy<KindOf<S>, T>;
}

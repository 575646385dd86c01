import { release } from '../kernel/input.js';
import { junction } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { joinWith, type KindOf, type SourceLike, toOperand } from '../traits/inputs.js';
import { type After, after, type Kind, type Steered, steered } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Of } from '../traits/trait.js';

/**
 * Emits what has been gathered, even if nothing has, each time `trigger` emits and on completion.
 *
 * @example
 * ```ts
 * const numbers = Observable.interval(100).take(5);
 * const trigger = Observable.timer(250, { period: 200 }).take(2);
 * numbers.pipe(bufferWithTrigger(trigger)); // → [0, 1], [2, 3], [4]
 * ```
 */
export function bufferWithTrigger<S extends SourceLike>(
  trigger: S,
): <T, K extends Kind>(source: Sequence<T, K>) => Of<Steered<After<K, 'extended'>, KindOf<S>>, T[]> {
  const checked = toOperand('bufferWithTrigger', 'trigger', trigger);
  const rule = (kind: Kind, other: Kind): Kind => steered(after(kind, 'extended'), other);
  return <T>(source: Sequence<T>) => joinWith('bufferWithTrigger', source, checked, rule, gathering<T>);
}

function gathering<T>(source: Producer<T>, trigger: Producer<unknown>): Producer<T[]> {
  return junction((out) => {
    const gathered: T[] = [];
    const flush = (): void => out.next(gathered.splice(0));
    out.listen(source, {
      next: (element) => gathered.push(element),
      complete(): void {
        flush();
        out.complete();
      },
    });
    out.watch(trigger, { next: flush, complete: release });
  });
}

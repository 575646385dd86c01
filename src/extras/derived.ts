import { checkFunction, misuse } from '../kernel/arguments.js';
import type { LatestBroadcast } from '../kernel/replay.js';
import { BehaviorRelay } from '../subjects/relays.js';
import { Infallible, TRAITS } from '../traits/index.js';
import type { Source } from '../traits/source.js';
import { Cell } from './derived/cell.js';
import { Publisher } from './derived/publisher.js';
import { cellOf } from './derived/root.js';
import { inBatch } from './derived/round.js';

/** What `derived` can be computed from: a BehaviorRelay, or another derived value. */
type State<T = unknown> = Source<T, 'infallible'> & { readonly value: T };

type Values<Inputs> = { [Index in keyof Inputs]: Inputs[Index] extends State<infer T> ? T : never };

/** Read-only state that `derived` computes from other state. It emits its value on subscription, and then each new one. */
export class Derived<out T> extends Infallible<T> {
  private readonly cell: Cell;

  /** @internal */
  constructor(inputs: readonly State[], compute: (...values: unknown[]) => T) {
    const cell = new Cell(
      inputs.map((input) =>
        input instanceof Derived ? input.cell : cellOf(input.producer as LatestBroadcast<unknown>),
      ),
      compute,
    );
    super(new Publisher<T>(cell), TRAITS.infallible);
    this.cell = cell;
  }

  /**
   * The value for the inputs as they are now, even inside a `batch`. It is computed only if one of them has changed.
   * Throws what `compute` threw for these inputs.
   */
  get value(): T {
    const { cell } = this;
    cell.refresh();
    if (cell.failure !== undefined) throw cell.failure.error;
    return cell.value as T;
  }
}

/**
 * Makes read-only state out of BehaviorRelays and other derived values. It never shows a mix of old and new inputs, does
 * no work while nobody subscribes or reads `value`, and does not emit a value that is the same as the last. What
 * `compute` throws is reported, and the subscribers wait for the next good value.
 *
 * @example
 * ```ts
 * const count = new BehaviorRelay(1);
 * const twice = derived([count], (n) => 2 * n);
 * const both = derived([count, twice], (n, doubled) => `${n} and ${doubled}`);
 * count.accept(2);
 * console.log(both.value); // → 2 and 4
 * ```
 */
export function derived<Inputs extends readonly State[] | [], T>(
  inputs: Inputs,
  compute: (...values: Values<Inputs> & unknown[]) => T,
): Derived<T> {
  if (!Array.isArray(inputs)) throw misuse('derived', 'inputs', 'an array', inputs);
  for (const input of inputs) {
    if (!(input instanceof BehaviorRelay || input instanceof Derived)) {
      throw misuse('derived', 'each input', 'a BehaviorRelay or a derived value', input);
    }
  }
  checkFunction('derived', 'compute', compute);
  return new Derived(inputs, compute as (...values: unknown[]) => T);
}

/**
 * Runs `action`, and lets derived values emit only when it is over, so that several changes count as one. Subscribers
 * of the relays themselves still hear each change at once.
 *
 * @example
 * ```ts
 * const width = new BehaviorRelay(1);
 * const height = new BehaviorRelay(1);
 * derived([width, height], (w, h) => w * h).subscribe((area) => console.log(area)); // → 1
 * batch(() => {
 *   width.accept(2);
 *   height.accept(3);
 * }); // → 6
 * ```
 */
export function batch<R>(action: () => R): R {
  checkFunction('batch', 'action', action);
  return inBatch(action);
}

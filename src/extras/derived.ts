import { checkFunction, misuse } from '../kernel/arguments.js';
import { release } from '../kernel/input.js';
import { Outlet } from '../kernel/outlet.js';
import { replaying } from '../kernel/replay.js';
import type { Producer, Sink } from '../kernel/sink.js';
import { NONE, type None } from '../kernel/values.js';
import { Multicast } from '../operators/multicast.js';
import { BehaviorRelay } from '../subjects/relays.js';
import { Infallible, TRAITS } from '../traits/index.js';
import type { Source } from '../traits/source.js';

/** What `derived` can be computed from: a BehaviorRelay, or another derived value. */
type State<T = unknown> = Source<T, 'infallible'> & { readonly value: T };

type Values<Inputs> = { [Index in keyof Inputs]: Inputs[Index] extends State<infer T> ? T : never };

/** Numbers the outermost reads. Within one, each value is checked once, however many paths lead to it. */
let reading = 0;
let readDepth = 0;

let batchDepth = 0;
const awaitingBatch = new Set<() => void>();

/** Read-only state that `derived` computes from other state. It emits its value on subscription, and then each new one. */
export class Derived<out T> extends Infallible<T> {
  /** The relays that it depends on, directly or not. It listens only to these, and pulls the rest: hence no glitch. */
  private readonly roots: ReadonlySet<Source<unknown>>;
  private arguments: readonly unknown[] | undefined = undefined;
  private result: T | undefined = undefined;
  private checkedIn = -1;

  /** @internal */
  constructor(
    private readonly inputs: readonly State[],
    private readonly compute: (...values: unknown[]) => T,
  ) {
    const changes: Producer<T> = (sink) => this.follow(sink);
    super(new Multicast(changes, () => replaying<T>(1), TRAITS.infallible.containment()), TRAITS.infallible);
    this.roots = new Set(inputs.flatMap((input) => (input instanceof Derived ? [...input.roots] : [input])));
  }

  /** The value for the inputs as they are now, even inside a `batch`. It is computed only if one of them has changed. */
  get value(): T {
    if (readDepth++ === 0) reading++;
    try {
      if (this.checkedIn !== reading) this.refresh();
      return this.result as T;
    } finally {
      readDepth--;
    }
  }

  private refresh(): void {
    const values: unknown[] = [];
    for (const input of this.inputs) values.push(input.value);
    if (!this.arguments?.every((previous, index) => Object.is(previous, values[index]))) {
      const { compute } = this;
      this.result = compute(...values);
      this.arguments = values;
    }
    this.checkedIn = reading;
  }

  private follow(sink: Sink<T>): void {
    const out = new Outlet(sink);
    let published: T | None = NONE;
    const publish = (): void => {
      if (out.isDisposed) return;
      const previous = published;
      try {
        published = this.value;
      } catch (error) {
        out.fail(error);
        return;
      }
      if (!Object.is(previous, published)) out.next(published);
    };
    const onChange = (): void => {
      if (published === NONE) return;
      if (batchDepth > 0) awaitingBatch.add(publish);
      else publish();
    };
    for (const root of this.roots) out.watch(root.producer, { next: onChange, complete: release });
    publish();
  }
}

/**
 * Makes read-only state out of BehaviorRelays and other derived values. It never shows a mix of old and new inputs, does
 * no work while nobody subscribes or reads `value`, and does not emit a value that is the same as the last.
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
  return new Derived([...inputs], compute as (...values: unknown[]) => T);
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
  batchDepth++;
  try {
    return action();
  } finally {
    if (--batchDepth === 0) {
      for (const publish of awaitingBatch) {
        awaitingBatch.delete(publish);
        publish();
      }
    }
  }
}

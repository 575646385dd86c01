import { Outlet } from './outlet.js';
import type { Producer, Sink } from './sink.js';
import { operate } from './subscribe.js';
import { NONE, noop } from './values.js';

/** Replaces the element with `callback(element)`. */
export const MAP = 0;
/** Drops the element unless `callback(element)`. */
export const FILTER = 1;
/** Replaces the state, and the element, with `callback(state, element)`. */
export const SCAN = 2;
/** Drops the element if it is the state, and otherwise makes it the state. */
export const DISTINCT = 3;

type StepKind = typeof MAP | typeof FILTER | typeof SCAN | typeof DISTINCT;
type Callback = (first: unknown, second?: unknown) => unknown;

interface Step {
  readonly kind: StepKind;
  callback: Callback;
  state: unknown;
  following: Step | undefined;
}

/**
 * The producer for an operator that turns one element into at most one, there and then.
 *
 * Neighbouring operators of this sort run as the steps of one sink, so that any number of them cost one call for an
 * element and no stack. Every callback still runs exactly when it would have: nobody can tell, but by the speed.
 */
export class Fused<R> {
  constructor(
    private readonly source: Producer<unknown>,
    private readonly kind: StepKind,
    protected readonly callback: (first: never, second: never) => unknown,
    private readonly seed?: unknown,
  ) {}

  feed(sink: Sink<R>): void {
    let first: Step | undefined;
    let upstream: Producer<unknown> = this as Fused<unknown>;
    for (; upstream instanceof Fused; upstream = upstream.source) {
      first = { kind: upstream.kind, callback: upstream.open() as Callback, state: upstream.seed, following: first };
    }
    operate(upstream, new StepsSink(sink as Sink<unknown>, first));
  }

  /** The callback for one subscription. */
  protected open(): unknown {
    return this.callback;
  }
}

/** A `MAP` or `FILTER` whose callback keeps state, and so is made anew for each subscription by the one given. */
export class FusedAfresh<R> extends Fused<R> {
  protected override open(): unknown {
    return (this.callback as () => unknown)();
  }
}

export class StepsSink extends Outlet<unknown> {
  constructor(
    downstream: Sink<unknown>,
    private first: Step | undefined,
  ) {
    super(downstream);
  }

  override next(input: unknown): void {
    let element = input;
    let step = this.first;
    try {
      for (; step !== undefined; step = step.following) {
        const { kind, callback } = step;
        if (kind === MAP) element = callback(element);
        else if (kind === FILTER) {
          if (!callback(element)) return;
        } else if (kind === SCAN) element = step.state = callback(step.state, element);
        else if (step.state !== NONE && step.state === element) return;
        else step.state = element;
      }
    } catch (error) {
      // Until the error has been handled, the earlier steps still take elements, as sinks of their own would.
      (step as Step).callback = noop;
      unlink(step);
      this.fail(error);
      return;
    }
    const { downstream } = this;
    // A call site of its own for subscribers: see `Sink.next`.
    const subscriber = downstream;
    if (downstream.depth === 0) subscriber.next(element);
    else downstream.next(element);
  }

  override dispose(): void {
    unlink(this.first);
    this.first = undefined;
    super.dispose();
  }
}

/** Cuts every link from `first` on, which also stops an element that is on its way through those steps. */
function unlink(first: Step | undefined): void {
  for (let step = first; step !== undefined; ) {
    const { following } = step;
    step.following = undefined;
    step = following;
  }
}

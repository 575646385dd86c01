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
  readonly callback: Callback;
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
    private readonly callback: (first: never, second: never) => unknown,
    private readonly seed?: unknown,
  ) {}

  feed(sink: Sink<R>): void {
    let first: Step | undefined;
    let upstream: Producer<unknown> = this as Fused<unknown>;
    for (; upstream instanceof Fused; upstream = upstream.source) {
      first = { kind: upstream.kind, callback: upstream.callback as Callback, state: upstream.seed, following: first };
    }
    operate(upstream, new StepsSink(sink as Sink<unknown>, first));
  }
}

class StepsSink extends Outlet<unknown> {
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
      Object.assign(step as Step, { kind: FILTER, callback: noop });
      this.fail(error);
      return;
    }
    this.downstream.next(element);
  }

  override dispose(): void {
    // Cutting the links also stops an element that is on its way through the steps.
    while (this.first !== undefined) {
      const step: Step = this.first;
      this.first = step.following;
      step.following = undefined;
    }
    super.dispose();
  }
}

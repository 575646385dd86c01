import { checkpoint, needsCheckpoint } from './checkpoint.js';
import { COMPLETED, type Ending, send } from './events.js';
import type { Input, InputHandlers } from './input.js';
import { Outlet, wasThrown } from './outlet.js';
import type { Producer, Resource, Sink } from './sink.js';
import { Slot } from './slot.js';
import { operate, subscribe } from './subscribe.js';
import { trampoline } from './trampoline.js';

/** Decides, for one subscription, which source follows which. */
export interface Plan<T> {
  /**
   * For a line-up (`concat`, `retry`), the ending that moves it on. RxSwift times line-ups in their own way: each
   * source is released, and has returned from its subscribe call, before anything follows it.
   */
  readonly lineUp?: Ending['kind'];
  /** Whether it has given its last source. A spent plan is dropped at once, so tail recursion takes no memory. */
  readonly isSpent: boolean;
  /** Whether it has no source to give as things stand, though it may be given one. */
  isIdle?(): boolean;
  /** The first source, given no `ending`; later the one that follows it, or nothing to let the ending stand. */
  after(ending: Ending | undefined): Producer<T> | undefined;
  /** Called when the plan is dropped with sources to spare. Must not throw. */
  abandon?(): void;
}

/**
 * Runs sources one after another, as `concat`, `catch`, `retry` and `deferred` do.
 *
 * A succession that is subscribed directly by another adds its plan to that one's stack, and no sink to the chain. So
 * however deeply they nest, by folding or by recursion, they take constant stack and one hop for an element.
 */
export function succession<T>(makePlan: () => Plan<T>): Producer<T> {
  return new Succession(makePlan);
}

/** Whether subscribing `sink` to `source` would add to a running succession, and so take no stack. */
export function splices<T>(source: Producer<T>, sink: Sink<T>): boolean {
  return source instanceof Succession && legOf(sink) !== undefined;
}

class Succession<T> {
  readonly isLink = true;

  constructor(private readonly makePlan: () => Plan<T>) {}

  feed(sink: Sink<T>): void {
    const leg = legOf(sink);
    if (leg === undefined && needsCheckpoint(sink)) checkpoint(this, sink);
    else this.join(sink, leg);
  }

  private join(sink: Sink<T>, leg: Leg<T> | undefined): void {
    const plan = this.makePlan();
    const { plans, advance } = leg?.runner ?? startRunner(new Outlet(sink));
    plans.push(plan);
    // A line-up within one of its own kind is part of it, and so does not open the trampoline.
    if (trampoline.isOpen || (plan.lineUp && plan.lineUp === leg?.lineUp)) advance();
    else operate(() => advance(), sink);
  }
}

/** An ending that waits here for a subscribe call to return must not forget that a callback threw it. */
type HeldEnding = Ending & { readonly isThrown?: boolean };

interface Runner<T> {
  /** The plans that have sources left, innermost last. */
  readonly plans: Plan<T>[];
  /** Moves to the source that follows `ending`, or to the first of a new plan. */
  readonly advance: (ending?: HeldEnding) => void;
  readonly isIdle: () => boolean;
}

/** The handlers for one source of a succession. */
class Leg<T> implements InputHandlers<T> {
  constructor(
    readonly runner: Runner<T>,
    readonly lineUp: Ending['kind'] | undefined,
  ) {}

  error(error: unknown): void {
    this.runner.advance({ kind: 'error', error, isThrown: wasThrown(error) });
  }

  complete(): void {
    this.runner.advance(COMPLETED);
  }

  isIdle(): boolean {
    return this.runner.isIdle();
  }
}

function legOf<T>(sink: Sink<T>): Leg<T> | undefined {
  const { handlers } = sink as Input<T>;
  return handlers instanceof Leg ? handlers : undefined;
}

function startRunner<T>(out: Outlet<T>): Runner<T> {
  const plans: Plan<T>[] = [];
  const running = out.own(new Slot());
  /** An ended source that is released once its successor, a succession that the loop has yet to start, has started. */
  let lingering: Resource | undefined;
  let ending: HeldEnding | undefined;
  let isDue = false;
  /** Whether the trampoline was open when the innermost running loop began; `undefined` if no loop is running. */
  let loopSawOpen: boolean | undefined;
  /** While a line-up is subscribing with the trampoline closed: how many plans must wait for that call to return. */
  let heldPlans = -1;

  const passEndingOn = (): void => {
    isDue = false;
    if (ending?.kind === 'error' && ending.isThrown) out.fail(ending.error);
    else send(out, ending ?? COMPLETED);
  };

  const consult = (plan: Plan<T>): void => {
    let source: Producer<T> | undefined;
    try {
      source = plan.after(ending);
    } catch (error) {
      ending = { kind: 'error', error, isThrown: true };
    }
    if (source) ending = undefined;
    if (!source || out.isDisposed) {
      plan.abandon?.();
      ending ??= COMPLETED;
      isDue = true;
      return;
    }
    if (!plan.isSpent) plans.push(plan);
    if (!trampoline.isOpen) heldPlans = plan.lineUp ? plans.length : -1;
    const previous = running.current;
    const input = out.input<T>(new Leg(runner, plan.lineUp));
    running.current = input;
    if (plan.lineUp) previous?.dispose();
    subscribe(source, input);
    const isYetToStart = isDue && ending === undefined;
    if (isYetToStart && !lingering) lingering = previous;
    else previous?.dispose();
  };

  // Inside a subscribe call this leaves the move to the loop which made the call, unless the trampoline has opened in
  // between: what follows must then start inside it. So at most two loops nest.
  const advance = (latest?: HeldEnding): void => {
    ending = latest;
    isDue = true;
    const outer = loopSawOpen;
    if (outer === trampoline.isOpen) return;
    loopSawOpen = trampoline.isOpen;
    const held = outer === undefined ? -1 : heldPlans;
    while (isDue && !out.isDisposed && plans.length > held) {
      isDue = false;
      // Off the stack while it runs user code: a plan that throws is over, and the one beneath hears the error.
      const plan = plans.pop();
      if (plan) consult(plan);
      else passEndingOn();
    }
    loopSawOpen = outer;
    if (out.isDisposed && isDue) passEndingOn();
    const released = lingering;
    lingering = undefined;
    released?.dispose();
  };

  out.own({
    dispose(): void {
      while (plans.length > 0) plans.pop()?.abandon?.();
    },
  });
  const isIdle = (): boolean => loopSawOpen === undefined && plans.every((plan) => plan.isIdle?.());
  const runner: Runner<T> = { plans, advance, isIdle };
  return runner;
}

import { checkpoint, needsCheckpoint } from './checkpoint.js';
import { COMPLETED, type Ending, send } from './events.js';
import type { Input, InputHandlers } from './input.js';
import { Outlet, wasThrown } from './outlet.js';
import type { Producer, Resource, Sink } from './sink.js';
import { Slot } from './slot.js';
import { subscribe } from './subscribe.js';
import { trampoline } from './trampoline.js';

/** Decides, for one subscription, which source follows which. */
export interface Plan<T> {
  /**
   * For a line-up (`concat`, `retry`), the ending that moves it on. RxSwift times line-ups in their own way: each
   * source is released, and has returned from its subscribe call, before anything follows it.
   */
  readonly lineUp?: Ending['kind'];
  /** Whether it has given its last source. A spent plan is dropped at once, so tail recursion takes no memory. */
  isSpent?: boolean;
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
    if (leg === undefined && needsCheckpoint(sink)) {
      checkpoint(this, sink);
      return;
    }
    const plan = this.makePlan();
    const runner = leg?.runner ?? new Runner(new Outlet(sink), plan);
    leg?.runner.plans.push(plan);
    // A line-up within one of its own kind is part of it, and so does not open the trampoline.
    if (trampoline.isOpen || (plan.lineUp && plan.lineUp === leg?.lineUp)) runner.advance();
    else trampoline.open(begin, runner, undefined);
  }
}

function begin<T>(runner: Runner<T>): void {
  runner.advance();
}

/** An ending that waits here for a subscribe call to return must not forget that a callback threw it. */
type HeldEnding = Ending & { readonly isThrown?: boolean };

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
    return this.runner.loopSawOpen === undefined && this.runner.plans.every((plan) => plan.isIdle?.());
  }
}

function legOf<T>(sink: Sink<T>): Leg<T> | undefined {
  const { handlers } = sink as Input<T>;
  return handlers instanceof Leg ? handlers : undefined;
}

/** One subscription to a succession. As a slot, it holds the input of the source that is running. */
class Runner<T> extends Slot {
  /** The plans that have sources left, innermost last. */
  readonly plans: Plan<T>[];
  /** Whether the trampoline was open when the innermost running loop began; `undefined` if no loop is running. */
  loopSawOpen: boolean | undefined = undefined;
  /** An ended source that is released once its successor, a succession that the loop has yet to start, has started. */
  private lingering: Resource | undefined = undefined;
  private ending: HeldEnding | undefined = undefined;
  private isDue = false;
  /** While a line-up is subscribing with the trampoline closed: how many plans must wait for that call to return. */
  private heldPlans = -1;

  constructor(
    private readonly out: Outlet<T>,
    plan: Plan<T>,
  ) {
    super();
    this.plans = [plan];
    out.own(this);
  }

  /**
   * Moves to the source that follows `latest`, or to the first of a new plan. Inside a subscribe call it leaves the move
   * to the loop which made the call, unless the trampoline has opened in between: what follows must then start inside
   * it. So at most two loops nest.
   */
  advance(latest?: HeldEnding): void {
    const { out, plans, loopSawOpen: outer } = this;
    this.ending = latest;
    this.isDue = true;
    if (outer === trampoline.isOpen) return;
    this.loopSawOpen = trampoline.isOpen;
    const held = outer === undefined ? -1 : this.heldPlans;
    while (this.isDue && !out.isDisposed && plans.length > held) {
      this.isDue = false;
      // Off the stack while it runs user code: a plan that throws is over, and the one beneath hears the error.
      const plan = plans.pop();
      if (plan) this.consult(plan);
      else this.passEndingOn();
    }
    this.loopSawOpen = outer;
    if (out.isDisposed && this.isDue) this.passEndingOn();
    const { lingering } = this;
    this.lingering = undefined;
    lingering?.dispose();
  }

  override dispose(): void {
    super.dispose();
    while (this.plans.length > 0) this.plans.pop()?.abandon?.();
  }

  private consult(plan: Plan<T>): void {
    const { out, plans } = this;
    let source: Producer<T> | undefined;
    try {
      source = plan.after(this.ending);
    } catch (error) {
      this.ending = { kind: 'error', error, isThrown: true };
    }
    if (source) this.ending = undefined;
    if (!source || out.isDisposed) {
      plan.abandon?.();
      this.ending ??= COMPLETED;
      this.isDue = true;
      return;
    }
    if (!plan.isSpent) plans.push(plan);
    if (!trampoline.isOpen) this.heldPlans = plan.lineUp ? plans.length : -1;
    const previous = this.current;
    const input = out.input<T>(new Leg(this, plan.lineUp));
    this.current = input;
    if (plan.lineUp) previous?.dispose();
    subscribe(source, input);
    const isYetToStart = this.isDue && this.ending === undefined;
    if (isYetToStart && !this.lingering) this.lingering = previous;
    else previous?.dispose();
  }

  private passEndingOn(): void {
    const { out, ending = COMPLETED } = this;
    this.isDue = false;
    if (ending.kind === 'error' && (ending as HeldEnding).isThrown) out.fail(ending.error);
    else send(out, ending);
  }
}

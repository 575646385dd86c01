import { COMPLETED, type Ending, send } from './events.js';
import { Operator, wasThrown } from './operator.js';
import { type Producer, Sink } from './sink.js';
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
  return source instanceof Succession && sink instanceof Leg;
}

class Succession<T> {
  constructor(private readonly makePlan: () => Plan<T>) {}

  feed(sink: Sink<T>): void {
    const plan = this.makePlan();
    const leg = sink instanceof Leg ? (sink as Leg<T>) : undefined;
    const runner = leg?.runner ?? new Runner(sink);
    runner.plans.push(plan);
    // A line-up within one of its own kind is part of it, and so does not open the trampoline.
    if (trampoline.isOpen || (plan.lineUp && plan.lineUp === leg?.lineUp)) runner.advance(undefined);
    else operate(() => runner.advance(undefined), sink);
  }
}

/** An ending that waits here for a subscribe call to return must not forget that a callback threw it. */
type HeldEnding = Ending & { readonly isThrown?: boolean };

class Runner<T> extends Operator<never, T> {
  readonly plans: Plan<T>[] = [];
  private leg: Leg<T> | undefined = undefined;
  /** An ended source that is released once its successor, a succession that the loop has yet to start, has started. */
  private lingering: Leg<T> | undefined = undefined;
  private ending: HeldEnding | undefined = undefined;
  private isDue = false;
  /** Whether the trampoline was open when the innermost running loop began; `undefined` if no loop is running. */
  private loopSawOpen: boolean | undefined = undefined;
  /** While a line-up is subscribing with the trampoline closed: how many plans must wait for that call to return. */
  private heldPlans = -1;

  next(): void {}

  /**
   * Moves to the next source. Inside a subscribe call it leaves that to the loop which made the call, unless the
   * trampoline has opened in between: what follows must then start inside it. So at most two loops nest.
   */
  advance(ending: HeldEnding | undefined): void {
    this.ending = ending;
    this.isDue = true;
    const outer = this.loopSawOpen;
    if (outer === trampoline.isOpen) return;
    this.loopSawOpen = trampoline.isOpen;
    const held = outer === undefined ? -1 : this.heldPlans;
    while (this.isDue && !this.isDisposed && this.plans.length > held) {
      this.isDue = false;
      this.consultPlan();
    }
    this.loopSawOpen = outer;
    if (this.isDisposed && this.isDue) this.passEndingOn();
    const { lingering } = this;
    this.lingering = undefined;
    lingering?.dispose();
  }

  override dispose(): void {
    super.dispose();
    this.leg?.dispose();
    while (this.plans.length > 0) this.plans.pop()?.abandon?.();
  }

  private passEndingOn(): void {
    const { ending = COMPLETED as HeldEnding } = this;
    this.isDue = false;
    if (ending.kind === 'error' && ending.isThrown) this.fail(ending.error);
    else send(this, ending);
  }

  private consultPlan(): void {
    // Off the stack while it runs user code: a plan that throws is over, and the one beneath hears the error.
    const plan = this.plans.pop();
    if (!plan) {
      this.passEndingOn();
      return;
    }
    let source: Producer<T> | undefined;
    try {
      source = plan.after(this.ending);
    } catch (error) {
      this.ending = { kind: 'error', error, isThrown: true };
    }
    if (source) this.ending = undefined;
    if (!source || this.isDisposed) {
      plan.abandon?.();
      this.ending ??= COMPLETED;
      this.isDue = true;
      return;
    }
    if (!plan.isSpent) this.plans.push(plan);
    if (!trampoline.isOpen) this.heldPlans = plan.lineUp ? this.plans.length : -1;
    const previous = this.leg;
    const leg = new Leg(this, plan.lineUp);
    this.leg = leg;
    if (plan.lineUp) previous?.dispose();
    subscribe(source, leg);
    const isYetToStart = this.isDue && this.ending === undefined;
    if (isYetToStart && !this.lingering) this.lingering = previous;
    else previous?.dispose();
  }
}

/** The sink for one source of a succession. */
class Leg<T> extends Sink<T> {
  constructor(
    readonly runner: Runner<T>,
    readonly lineUp: Ending['kind'] | undefined,
  ) {
    super(runner.depth);
  }

  next(element: T): void {
    this.runner.downstream.next(element);
  }

  error(error: unknown): void {
    this.runner.advance({ kind: 'error', error, isThrown: wasThrown(error) });
  }

  complete(): void {
    this.runner.advance(COMPLETED);
  }
}

import { checkTime } from '../kernel/arguments.js';
import type { Disposable } from '../kernel/disposable.js';
import { announce } from '../kernel/monitors.js';
import { Job } from '../schedulers/job.js';
import { RealTimeScheduler } from '../schedulers/real-time.js';

/** How long a frame is taken to last where there are none, as under Node. */
const FRAME_MS = 16;
/** A page that is never idle still does its work, after this long. */
const IDLE_TIMEOUT_MS = 1000;
const SHORTEST_IDLE_MS = 1;
/** Ends an idle period even under a fake clock that stands still. */
const MOST_IDLE_JOBS = 10_000;

/** A scheduler that runs work only at certain moments. Timed work runs at the first such moment once it is due. */
abstract class PacedScheduler extends RealTimeScheduler {
  /** Runs `action` at the first opportunity after `ms`. */
  override scheduleRelative(ms: number, action: () => void): Disposable {
    checkTime('scheduleRelative', 'ms', ms);
    const job = announce('timer', new Job('scheduleRelative', action));
    if (ms <= 0) this.dispatch(job);
    else {
      const delay = super.scheduleRelative(ms, () => this.dispatch(job));
      job.withdraw = () => delay.dispose();
    }
    return job;
  }

  /** Runs `action` at the first opportunity after each tick, or at every opportunity if `period` is 0. */
  override schedulePeriodic(startAfter: number, period: number, action: () => void): Disposable {
    checkTime('schedulePeriodic', 'startAfter', startAfter);
    checkTime('schedulePeriodic', 'period', period);
    const job = announce('timer', new Job('schedulePeriodic', action));
    let turn: Disposable | undefined;
    const takeTurn = (): void => {
      turn = period > 0 ? undefined : this.schedule(takeTurn);
      job.tick();
    };
    const requestTurn = (): void => {
      turn ??= this.schedule(takeTurn);
    };
    const clock =
      period > 0
        ? super.schedulePeriodic(startAfter, period, requestTurn)
        : this.scheduleRelative(startAfter, takeTurn);
    job.withdraw = () => {
      clock.dispose();
      turn?.dispose();
    };
    return job;
  }
}

let frameScheduler: AnimationFrameScheduler | undefined;
let idleScheduler: IdleScheduler | undefined;

/**
 * Runs work just before the browser paints. Work that is scheduled during a frame runs in the next one.
 *
 * @example
 * ```ts
 * const frames = Observable.interval(0, AnimationFrameScheduler.instance);
 * ```
 */
export class AnimationFrameScheduler extends PacedScheduler {
  /** The only instance. */
  static get instance(): AnimationFrameScheduler {
    frameScheduler ??= new AnimationFrameScheduler();
    return frameScheduler;
  }

  private constructor() {
    super();
  }

  /** @internal A turn is a whole frame, so `observeOn` must use it for its whole backlog. */
  readonly takesBacklog = true;

  /** @internal */
  protected dispatch(job: Job): void {
    job.withdraw = requestFrame(() => job.run());
  }
}

/** Runs work, in order, when the browser has nothing else to do, or after a second if it stays busy. */
export class IdleScheduler extends PacedScheduler {
  /** The only instance. */
  static get instance(): IdleScheduler {
    idleScheduler ??= new IdleScheduler();
    return idleScheduler;
  }

  private readonly jobs = new Set<Job>();
  private cancelRequest: (() => void) | undefined = undefined;

  private constructor() {
    super();
  }

  /** @internal */
  protected dispatch(job: Job): void {
    this.jobs.add(job);
    job.withdraw = () => {
      this.jobs.delete(job);
      this.updateRequest();
    };
    this.updateRequest();
  }

  /** An idle period is requested exactly while there are jobs. */
  private updateRequest(): void {
    if (this.jobs.size > 0) this.cancelRequest ??= requestIdlePeriod((ms) => this.work(ms));
    else {
      this.cancelRequest?.();
      this.cancelRequest = undefined;
    }
  }

  private work(ms: number): void {
    const deadline = this.now + Math.max(ms, SHORTEST_IDLE_MS);
    let count = 0;
    for (const job of this.jobs) {
      this.jobs.delete(job);
      job.run();
      if (this.now >= deadline || ++count === MOST_IDLE_JOBS) break;
    }
    this.cancelRequest?.();
    this.cancelRequest = undefined;
    this.updateRequest();
  }
}

function requestFrame(run: () => void): () => void {
  if (typeof requestAnimationFrame !== 'function') return requestTimeout(run, FRAME_MS);
  const request = requestAnimationFrame(run);
  return () => cancelAnimationFrame(request);
}

function requestIdlePeriod(run: (ms: number) => void): () => void {
  if (typeof requestIdleCallback !== 'function') return requestTimeout(() => run(SHORTEST_IDLE_MS), 0);
  const request = requestIdleCallback((period) => run(period.timeRemaining()), { timeout: IDLE_TIMEOUT_MS });
  return () => cancelIdleCallback(request);
}

function requestTimeout(run: () => void, ms: number): () => void {
  const timeout = setTimeout(run, ms);
  return () => clearTimeout(timeout);
}

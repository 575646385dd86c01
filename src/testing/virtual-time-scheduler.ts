import { checkFunction, checkOptions, checkTime, misuse } from '../kernel/arguments.js';
import type { Disposable } from '../kernel/disposable.js';
import { announce } from '../kernel/monitors.js';
import { RxError } from '../kernel/rx-error.js';
import { noop } from '../kernel/values.js';
import { Job } from '../schedulers/job.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { Agenda } from './agenda.js';
import { makeDefault } from './default-scheduler.js';
import { letPromisesSettle } from './real-timers.js';

/** No test runner can time out a loop that never yields, so a run that shows no sign of ending is cut here. */
const MAX_ACTIONS = 5_000_000;
const END_OF_TIME = Number.MAX_VALUE;

/** A scheduler whose clock moves only when told to. Actions run by time, and ties in the order they were scheduled. */
export class VirtualTimeScheduler implements Scheduler {
  private time: number;
  private state: 'idle' | 'running' | 'stopping' = 'idle';
  private hasBeenDefault = false;
  private readonly agenda = new Agenda<{ job: Job; fire(): void }>();

  /** @internal Keeps Vue from making it reactive. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** Makes a scheduler whose clock reads `initialClock`, 0 by default. */
  constructor(options: { initialClock?: number } = {}) {
    const { initialClock = 0 } = checkOptions(new.target.name, options);
    if (!Number.isFinite(initialClock)) throw misuse(new.target.name, 'initialClock', 'a finite time', initialClock);
    this.time = initialClock;
  }

  /** The virtual time, in milliseconds. */
  get clock(): number {
    return this.time;
  }

  /** The same as `clock`. */
  get now(): number {
    return this.time;
  }

  /** Runs `action` at the current time, behind what is due already. */
  schedule(action: () => void): Disposable {
    return this.scheduleRelative(0, action);
  }

  /** Runs `action` when the clock has moved on by `ms`. */
  scheduleRelative(ms: number, action: () => void): Disposable {
    checkTime('scheduleRelative', 'ms', ms);
    const job = announce('timer', new Job('scheduleRelative', action));
    this.agenda.add(this.dueTime(ms), { job, fire: () => job.run() });
    return job;
  }

  /** Runs `action` after `startAfter`, and then once every `period`. */
  schedulePeriodic(startAfter: number, period: number, action: () => void): Disposable {
    checkTime('schedulePeriodic', 'startAfter', startAfter);
    checkTime('schedulePeriodic', 'period', period);
    const job = announce('timer', new Job('schedulePeriodic', action));
    const ticking = {
      job,
      fire: (): void => {
        this.agenda.add(this.dueTime(period), ticking);
        job.tick();
      },
    };
    this.agenda.add(this.dueTime(startAfter), ticking);
    return job;
  }

  /**
   * Runs `action` at exactly `time`, or as soon as the clock runs if that has passed. What it throws comes out of the
   * call that is moving the clock, so a failed assertion fails the test.
   */
  scheduleAt(time: number, action: () => void): Disposable {
    checkTime('scheduleAt', 'time', time);
    const job = new Job('scheduleAt', action);
    const fire = (): void => {
      job.dispose();
      action();
    };
    this.agenda.add(time, { job, fire });
    return job;
  }

  /** Runs everything that is scheduled, until nothing is left or `stop` is called. */
  start(): void {
    for (const _ of this.steps('start', END_OF_TIME));
  }

  /** Makes the call that is moving the clock return after the current action. */
  stop(): void {
    if (this.state === 'running') this.state = 'stopping';
  }

  /** Runs everything that is due up to and including `time`, and leaves the clock there. */
  advanceTo(time: number): void {
    for (const _ of this.steps('advanceTo', time));
  }

  /** Like `advanceTo`, for the time `ms` from now. */
  advanceBy(ms: number): void {
    checkTime('advanceBy', 'ms', ms);
    for (const _ of this.steps('advanceBy', this.time + ms));
  }

  /** Like `advanceTo`, but lets promises settle before the first action and after each one. */
  async advanceToAsync(time: number): Promise<void> {
    for (const _ of this.steps('advanceToAsync', time)) await letPromisesSettle();
  }

  /** Like `advanceToAsync`, for the time `ms` from now. */
  async advanceByAsync(ms: number): Promise<void> {
    checkTime('advanceByAsync', 'ms', ms);
    for (const _ of this.steps('advanceByAsync', this.time + ms)) await letPromisesSettle();
  }

  /** Moves the clock on by `ms` without running anything, as if the program had stalled. */
  sleep(ms: number): void {
    checkTime('sleep', 'ms', ms);
    this.checkForward('sleep', this.time + ms);
    this.time += ms;
  }

  /**
   * Calls `action` with this as the default scheduler of the timed operators of every trait, and returns its result.
   * It does not move the clock. Afterwards this is still the default whenever its clock is being moved, so that the
   * timers which a chain makes later, as in `flatMap`, are virtual too.
   *
   * @example
   * ```ts
   * const scheduler = new TestScheduler();
   * const { events } = scheduler.run(() => scheduler.start(() => Observable.timer(50)));
   * ```
   */
  run<R>(action: (scheduler: this) => R): R {
    checkFunction('run', 'action', action);
    const resign = this.becomeDefault();
    try {
      return action(this);
    } finally {
      resign();
    }
  }

  /** Like `run`, until the promise that `action` returns has settled. The default is global: run one test at a time. */
  async runAsync<R>(action: (scheduler: this) => R | PromiseLike<R>): Promise<R> {
    checkFunction('runAsync', 'action', action);
    const resign = this.becomeDefault();
    try {
      return await action(this);
    } finally {
      resign();
    }
  }

  /** @internal When work that should wait `ms` runs. */
  protected dueTime(ms: number): number {
    return this.time + Math.max(ms, 0);
  }

  private becomeDefault(): () => void {
    this.hasBeenDefault = true;
    return makeDefault(this);
  }

  /** Moves the clock to `limit`, and pauses before the first action and after each one. */
  private *steps(operator: string, limit: number): Generator<void> {
    checkTime(operator, 'time', limit);
    this.checkForward(operator, limit);
    if (this.state !== 'idle') {
      throw new Error(`${operator}: the clock is already being moved, by an outer call or one that was not awaited`);
    }
    this.state = 'running';
    const resign = this.hasBeenDefault ? makeDefault(this) : noop;
    try {
      yield;
      for (let actions = 1; this.state === 'running'; actions++) {
        const before = this.time;
        if (!this.fireNext(limit)) return;
        if (limit !== END_OF_TIME && this.time > before) actions = 0;
        if (actions > MAX_ACTIONS) throw endless(operator);
        yield;
      }
    } finally {
      resign();
      this.state = 'idle';
    }
  }

  /** Runs the first action that is due by `limit`. If there is none, it moves the clock there and returns false. */
  private fireNext(limit: number): boolean {
    for (let entry = this.agenda.earliest; entry && entry.time <= limit; entry = this.agenda.earliest) {
      this.agenda.removeEarliest();
      if (entry.item.job.isDisposed) continue;
      this.time = Math.max(this.time, entry.time);
      entry.item.fire();
      return true;
    }
    if (limit !== END_OF_TIME) this.time = Math.max(this.time, limit);
    return false;
  }

  private checkForward(operator: string, time: number): void {
    if (!(time >= this.time && time < Infinity)) {
      throw new RxError('argumentOutOfRange', `${operator}: the clock cannot move from ${this.time} to ${time}`);
    }
  }
}

function endless(operator: string): RxError {
  return new RxError(
    'overflow',
    `${operator}: no end in sight after ${MAX_ACTIONS} actions. Is an endless sequence never disposed?`,
  );
}

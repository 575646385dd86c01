import { checkTime } from '../kernel/arguments.js';
import type { Disposable } from '../kernel/disposable.js';
import { announce } from '../kernel/monitors.js';
import { RxError } from '../kernel/rx-error.js';
import { Job } from '../schedulers/job.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { Agenda } from './agenda.js';

/** A scheduler whose clock moves only when told to. Actions run by time, and ties in the order they were scheduled. */
export class VirtualTimeScheduler implements Scheduler {
  private time: number;
  private isRunning = false;
  private readonly agenda = new Agenda<{ job: Job; fire(): void }>();

  /** Makes a scheduler whose clock reads `initialClock`, 0 by default. */
  constructor({ initialClock = 0 }: { initialClock?: number } = {}) {
    checkTime(new.target.name, 'initialClock', initialClock);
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
    return announce('timer', this.scheduleAt(this.dueTime(ms), action));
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

  /** Runs `action` at exactly `time`, or as soon as the clock runs if that has passed. */
  scheduleAt(time: number, action: () => void): Disposable {
    checkTime('scheduleAt', 'time', time);
    const job = new Job('scheduleAt', action);
    this.agenda.add(time, { job, fire: () => job.run() });
    return job;
  }

  /** Runs everything that is scheduled, until nothing is left or `stop` is called. */
  start(): void {
    this.runUntil(Number.MAX_VALUE);
  }

  /** Makes the running `start`, `advanceTo` or `advanceBy` return after the current action. */
  stop(): void {
    this.isRunning = false;
  }

  /** Runs everything that is due up to and including `time`, and leaves the clock there. */
  advanceTo(time: number): void {
    this.checkForward('advanceTo', time);
    if (this.runUntil(time)) this.time = Math.max(this.time, time);
  }

  /** Like `advanceTo`, for the time `ms` from now. */
  advanceBy(ms: number): void {
    checkTime('advanceBy', 'ms', ms);
    this.advanceTo(this.time + ms);
  }

  /** Moves the clock on by `ms` without running anything, as if the program had stalled. */
  sleep(ms: number): void {
    this.checkForward('sleep', this.time + ms);
    this.time += ms;
  }

  /** @internal When work that should wait `ms` runs. */
  protected dueTime(ms: number): number {
    return this.time + Math.max(ms, 0);
  }

  /** Returns whether it got to `limit` without being stopped. */
  private runUntil(limit: number): boolean {
    if (this.isRunning) throw new Error('The scheduler is running already: an action cannot advance it');
    this.isRunning = true;
    try {
      for (
        let entry = this.agenda.earliest;
        this.isRunning && entry && entry.time <= limit;
        entry = this.agenda.earliest
      ) {
        this.agenda.removeEarliest();
        if (entry.item.job.isDisposed) continue;
        this.time = Math.max(this.time, entry.time);
        entry.item.fire();
      }
      return this.isRunning;
    } finally {
      this.isRunning = false;
    }
  }

  private checkForward(operator: string, time: number): void {
    if (!(time >= this.time && time < Infinity)) {
      throw new RxError('argumentOutOfRange', `${operator}: the clock cannot move from ${this.time} to ${time}`);
    }
  }
}

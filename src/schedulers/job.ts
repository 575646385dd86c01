import { checkFunction } from '../kernel/arguments.js';
import { Disposable } from '../kernel/disposable.js';
import { runReporting } from '../kernel/hooks.js';
import { noop } from '../kernel/values.js';

/** An action that a scheduler has accepted. Disposed means cancelled, or done. */
export class Job extends Disposable {
  /** Withdraws the job from wherever it waits. */
  withdraw: () => void = noop;

  constructor(
    operator: string,
    private action: () => void,
  ) {
    super();
    checkFunction(operator, 'action', action);
  }

  /** Runs the action for the last time, unless cancelled. */
  run(): void {
    const { action } = this;
    this.withdraw = noop;
    this.dispose();
    runReporting(action);
  }

  /** Runs the action and stays scheduled. */
  tick(): void {
    runReporting(this.action);
  }

  protected override release(): void {
    this.withdraw();
    this.action = this.withdraw = noop;
  }
}

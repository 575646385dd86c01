import { checkFunction, checkOptions } from '../kernel/arguments.js';
import { Broadcast } from '../kernel/broadcast.js';
import { Disposable } from '../kernel/disposable.js';
import { report } from '../kernel/hooks.js';
import type { Producer, Resource } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { Subscriber } from '../kernel/subscriber.js';
import { deferred } from '../sources/deferred.js';
import { just } from '../sources/immediate.js';
import { BehaviorRelay } from '../subjects/relays.js';
import { Driver, Signal, TRAITS } from '../traits/index.js';
import { type SourceLike, toSource } from '../traits/inputs.js';
import type { Source } from '../traits/source.js';
import { derived } from './derived.js';

/**
 * A job that an interface starts, such as the one behind a Save button. It runs one execution at a time, says whether it
 * is running and whether it may, and outlives any failure. It can be the target of `bindTo`, `drive` or `emit`.
 *
 * @example
 * ```ts
 * const double = new Action((n: number) => Single.just(2 * n));
 * double.elements.emit(console.log);
 * double.execute(21); // → 42
 * ```
 */
export class Action<Input = void, Element = unknown> extends Disposable {
  /** The elements of every execution. */
  readonly elements: Signal<Element>;
  /** The error of every execution that fails. While nobody listens, errors go to `Hooks.onUnhandledError`. */
  readonly errors: Signal<unknown>;
  /** Whether an execution is running. */
  readonly isExecuting: Driver<boolean>;
  /** Whether `execute` would start one: none is running, and the latest from `enabled` is `true`. */
  readonly isEnabled: Driver<boolean>;

  private readonly results = new Broadcast<Element>();
  private readonly failures = new Broadcast<unknown>();
  private readonly isAllowed = new BehaviorRelay(false);
  private readonly isRunning = new BehaviorRelay(false);
  private readonly permission: Resource;
  private execution: Resource | undefined = undefined;
  private run: ((input: Input) => Producer<Element>) | undefined;

  /** Makes an action that runs `work` for each execution. Given `enabled`, it is disabled until that emits `true`. */
  constructor(work: (input: Input) => SourceLike<Element>, options: { enabled?: Source<boolean> } = {}) {
    super();
    checkFunction('Action', 'work', work);
    const { enabled } = checkOptions('Action', options);
    this.run = (input) => deferred(() => toSource('Action', "work's result", work(input)).sealed as Producer<Element>);
    // Broadcasts and relays keep a Signal's and a Driver's promises as they are, so these need no `share` of their own.
    this.elements = new Signal(this.results, TRAITS.signal);
    this.errors = new Signal(this.failures, TRAITS.signal);
    this.isExecuting = new Driver(this.isRunning.producer, TRAITS.driver);
    const isEnabled = derived([this.isAllowed, this.isRunning], (isAllowed, isRunning) => isAllowed && !isRunning);
    this.isEnabled = new Driver(isEnabled.producer, TRAITS.driver);

    const permission = new Subscriber<unknown>((isAllowed) => this.isAllowed.accept(Boolean(isAllowed)));
    this.permission = permission;
    subscribe(enabled === undefined ? just(true) : toSource('Action', 'enabled', enabled).sealed, permission);
  }

  /** Starts an execution with `input`, unless the action is disabled or one is running. */
  execute(input: Input): void {
    if (!this.run || !this.isAllowed.value || this.isRunning.value) return;
    const source = this.run(input);
    let failure: { error: unknown } | undefined;
    const execution = new Subscriber<Element>((element) => this.results.next(element), {
      onError: (error) => {
        failure = { error };
      },
      // The action is free again before the error goes out, so that a handler can execute it anew.
      onDisposed: () => {
        this.isRunning.accept(false);
        if (failure && this.failures.hasSinks) this.failures.next(failure.error);
        else if (failure) report(failure.error);
      },
    });
    this.execution = execution;
    this.isRunning.accept(true);
    execution.start(source);
  }

  /** `execute`, under the name that makes an action a binding's target. */
  accept(input: Input): void {
    this.execute(input);
  }

  /** @internal Disposal cancels the execution, lets go of `enabled`, and disables the action for good. */
  protected override release(): void {
    this.run = undefined;
    this.permission.dispose();
    this.isAllowed.accept(false);
    this.execution?.dispose();
  }
}

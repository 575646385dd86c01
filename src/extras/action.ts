import { checkFunction, checkOptions } from '../kernel/arguments.js';
import { Broadcast } from '../kernel/broadcast.js';
import { Disposable } from '../kernel/disposable.js';
import { COMPLETED, type Ending } from '../kernel/events.js';
import { report } from '../kernel/hooks.js';
import { RxError } from '../kernel/rx-error.js';
import type { Producer, Resource } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { Subscriber } from '../kernel/subscriber.js';
import { deferred } from '../sources/deferred.js';
import { just } from '../sources/immediate.js';
import { BehaviorRelay } from '../subjects/relays.js';
import { Driver, type Observable, Signal, TRAITS } from '../traits/index.js';
import { type SourceLike, toOperand } from '../traits/inputs.js';
import type { Source } from '../traits/source.js';
import { derived } from './derived.js';
import { Recording } from './recording.js';

/**
 * A job that an interface starts, such as the one behind a Save button. It runs one execution at a time, says whether it
 * is running and whether it may, and outlives any failure. It can be the target of `bindTo`, `drive` or `emit`.
 *
 * @example
 * ```ts
 * const double = new Action((n: number) => Single.just(2 * n));
 * double.elements.emit(console.log);
 * Signal.just(21).emit(double); // → 42
 * ```
 */
export class Action<Input = void, Element = unknown> extends Disposable {
  /** The elements of every execution. */
  readonly elements: Signal<Element>;
  /** The error of every execution that fails. One that is heard neither here nor from `execute` is unhandled. */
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
    this.run = (input) => deferred(() => toOperand('Action', "work's result", work(input)).sealed as Producer<Element>);
    // Broadcasts and relays keep a Signal's and a Driver's promises as they are, so these need no `share` of their own.
    this.elements = new Signal(this.results, TRAITS.signal);
    this.errors = new Signal(this.failures, TRAITS.signal);
    this.isExecuting = new Driver(this.isRunning.producer, TRAITS.driver);
    const isEnabled = derived([this.isAllowed, this.isRunning], (isAllowed, isRunning) => isAllowed && !isRunning);
    this.isEnabled = new Driver(isEnabled.producer, TRAITS.driver);

    const permission = new Subscriber<unknown>((isAllowed) => this.isAllowed.accept(Boolean(isAllowed)));
    this.permission = permission;
    subscribe(enabled === undefined ? just(true) : toOperand('Action', 'enabled', enabled).sealed, permission);
  }

  /**
   * Starts an execution with `input`, and gives an Observable that replays it: every element, then the ending. If the
   * action is disabled or one is running, gives `undefined`. The execution needs no subscriber, and outlasts any.
   *
   * @example
   * ```ts
   * const double = new Action((n: number) => Single.just(2 * n));
   * double.execute(21)?.subscribe(console.log); // → 42
   * ```
   */
  execute(input: Input): Observable<Element> | undefined {
    if (!this.run || !this.isAllowed.value || this.isRunning.value) return undefined;
    return TRAITS.observable.wrap(this.start(this.run(input)).playback());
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

  private start(source: Producer<Element>): Recording<Element> {
    const recording = new Recording<Element>();
    let ending: Ending | undefined;
    const onNext = (element: Element): void => {
      recording.next(element);
      this.results.next(element);
    };
    const execution = new Subscriber(onNext, {
      onError: (error) => {
        ending = { kind: 'error', error };
      },
      onCompleted: () => {
        ending = COMPLETED;
      },
      // The action is free again before the ending goes out, so that a handler can execute it anew.
      onDisposed: () => {
        this.isRunning.accept(false);
        if (ending?.kind === 'error') {
          if (this.failures.hasSinks) this.failures.next(ending.error);
          else if (!recording.hasSinks) report(ending.error);
        }
        recording.end(ending ?? { kind: 'error', error: new RxError('disposed', 'The action has been disposed') });
      },
    });
    this.execution = execution;
    this.isRunning.accept(true);
    execution.start(source);
    return recording;
  }
}

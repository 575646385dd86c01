import { checkRecords, type Recorded } from '../diagnostics/timeline.js';
import { CompositeDisposable } from '../disposables/containers.js';
import { checkFunction, checkOptions, misuse } from '../kernel/arguments.js';
import { RxError } from '../kernel/rx-error.js';
import { Source } from '../traits/source.js';
import { cold, hot, TestableObservable, TestableObserver } from './testable.js';
import { VirtualTimeScheduler } from './virtual-time-scheduler.js';

/** A virtual-time scheduler with sources and observers for tests. One tick is a millisecond. */
export class TestScheduler extends VirtualTimeScheduler {
  private readonly processingDelay: number;

  /** Makes a scheduler. With `simulateProcessingDelay`, the default, an operator's work that is due now takes a tick. */
  constructor(options: { initialClock?: number; simulateProcessingDelay?: boolean } = {}) {
    super(options);
    this.processingDelay = (options.simulateProcessingDelay ?? true) ? 1 : 0;
  }

  /** A source that plays `records` once, at their own times, whether or not anything is subscribed. */
  createHotObservable<T>(records: readonly Recorded<T>[]): TestableObservable<T> {
    checkRecords('createHotObservable', 'records', records);
    return new TestableObservable(this, hot(this, records));
  }

  /** A source that plays `records` for each subscriber, with their times counted from its subscription. */
  createColdObservable<T>(records: readonly Recorded<T>[]): TestableObservable<T> {
    checkRecords('createColdObservable', 'records', records);
    return new TestableObservable(this, cold(this, records));
  }

  /** An observer that records each event with its time. */
  createObserver<T = unknown>(): TestableObserver<T> {
    return new TestableObserver(this);
  }

  /**
   * Runs everything that is scheduled. Given `create`, it calls that at `created` (100), subscribes to the result at
   * `subscribed` (200), disposes at `disposed` (1000), and returns the observer. What `create` throws comes out here.
   */
  override start(): void;
  override start<T>(
    create: () => Source<T>,
    times?: { created?: number; subscribed?: number; disposed?: number },
  ): TestableObserver<T>;
  override start<T>(
    create?: () => Source<T>,
    times: { created?: number; subscribed?: number; disposed?: number } = {},
  ): TestableObserver<T> | undefined {
    if (create === undefined) return void super.start();
    checkFunction('start', 'create', create);
    const { subscribed = 200, created = Math.min(100, subscribed), disposed = 1000 } = checkOptions('start', times);
    if (!(created <= subscribed && subscribed <= disposed)) {
      const given = `created (${created}), subscribed (${subscribed}) and disposed (${disposed})`;
      throw new RxError('argumentOutOfRange', `start: ${given} must be in that order`);
    }
    const observer = this.createObserver<T>();
    let source: Source<T>;
    const script: CompositeDisposable = new CompositeDisposable(
      this.scheduleAt(created, () => {
        source = create();
        if (!(source instanceof Source)) throw misuse('start', "create's result", 'an Elver sequence', source);
      }),
      this.scheduleAt(subscribed, () => script.insert(source.asObservable().subscribe(observer))),
      this.scheduleAt(disposed, () => script.dispose()),
    );
    try {
      super.start();
    } catch (thrown) {
      // So that a failed assertion is not followed by a complaint about a leak.
      script.dispose();
      throw thrown;
    }
    return observer;
  }

  /** @internal */
  protected override dueTime(ms: number): number {
    return this.clock + (ms > 0 ? ms : this.processingDelay);
  }
}

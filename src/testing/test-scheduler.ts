import type { Disposable } from '../kernel/disposable.js';
import type { Source } from '../traits/source.js';
import type { Recorded } from './records.js';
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
    return new TestableObservable(this, hot(this, records));
  }

  /** A source that plays `records` for each subscriber, with their times counted from its subscription. */
  createColdObservable<T>(records: readonly Recorded<T>[]): TestableObservable<T> {
    return new TestableObservable(this, cold(this, records));
  }

  /** An observer that records each event with its time. */
  createObserver<T = unknown>(): TestableObserver<T> {
    return new TestableObserver(this);
  }

  /**
   * Runs everything that is scheduled. Given `create`, it calls that at `created` (100), subscribes to the result at
   * `subscribed` (200), disposes at `disposed` (1000), and returns the observer.
   */
  override start(): void;
  override start<T>(
    create: () => Source<T>,
    times?: { created?: number; subscribed?: number; disposed?: number },
  ): TestableObserver<T>;
  override start<T>(
    create?: () => Source<T>,
    { created = 100, subscribed = 200, disposed = 1000 } = {},
  ): TestableObserver<T> {
    const observer = this.createObserver<T>();
    if (create) {
      let source: Source<T> | undefined;
      let subscription: Disposable | undefined;
      this.scheduleAt(created, () => {
        source = create();
      });
      this.scheduleAt(subscribed, () => {
        subscription = source?.asObservable().subscribe(observer);
      });
      this.scheduleAt(disposed, () => subscription?.dispose());
    }
    super.start();
    return observer;
  }

  /** @internal */
  protected override dueTime(ms: number): number {
    return this.clock + (ms > 0 ? ms : this.processingDelay);
  }
}

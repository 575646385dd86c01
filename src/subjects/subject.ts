import type { Broadcast } from '../kernel/broadcast.js';
import type { Ending, RxEvent } from '../kernel/events.js';
import { RxError } from '../kernel/rx-error.js';
import { AnyObserver, dispatch } from '../observers/observer.js';
import { Observable, TRAITS } from '../traits/index.js';

/**
 * Both an Observable and an observer: it passes what it is sent to all its subscribers, oldest first. An event that is
 * sent during a delivery waits until that delivery is over.
 */
export abstract class Subject<in out T> extends Observable<T> {
  /** @internal */
  readonly broadcast: Broadcast<T>;
  private disposal: Ending | undefined = undefined;

  /** @internal */
  protected constructor(broadcast: Broadcast<T>) {
    super(broadcast, TRAITS.observable);
    this.broadcast = broadcast;
  }

  /** Whether anything is subscribed. */
  get hasObservers(): boolean {
    return this.broadcast.hasSinks;
  }

  /** Whether `dispose` has been called. */
  get isDisposed(): boolean {
    return this.disposal !== undefined;
  }

  /** Sends an element. */
  onNext(element: T): void {
    this.broadcast.next(element);
  }

  /** Ends the subject with an error, which later subscribers get too. */
  onError(error: unknown): void {
    this.broadcast.error(error);
  }

  /** Ends the subject. */
  onCompleted(): void {
    this.broadcast.complete();
  }

  /** Sends any event. */
  on(event: RxEvent<T>): void {
    dispatch(event, this);
  }

  /** An observer that passes events to this subject, and can do nothing else. */
  asObserver(): AnyObserver<T> {
    return new AnyObserver((event) => this.on(event));
  }

  /** An observer that passes events to this subject, with `transform` applied to each element. A throw becomes an error. */
  mapObserver<U>(transform: (element: U) => T): AnyObserver<U> {
    return this.asObserver().mapObserver(transform);
  }

  /** Drops the subscribers and any kept elements. Later events are ignored, and later subscribers fail with `disposed`. */
  dispose(): void {
    this.disposal ??= { kind: 'error', error: new RxError('disposed', 'The subject has been disposed') };
    this.broadcast.shut(this.disposal);
  }
}

import { checkFunction } from '../kernel/arguments.js';
import { COMPLETED, type RxEvent } from '../kernel/events.js';

/** What every observer can do, given its three handlers. */
export abstract class Observer<in T> {
  /** Takes an element. */
  abstract onNext(element: T): void;
  /** Takes the error that ends the sequence. */
  abstract onError(error: unknown): void;
  /** Hears that the sequence has completed. */
  abstract onCompleted(): void;

  /** @internal Keeps Vue from making it reactive. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** Takes any event. */
  on(event: RxEvent<T>): void {
    dispatch(event, this);
  }

  /** An observer that passes events to this one, and can do nothing else. */
  asObserver(): AnyObserver<T> {
    return new AnyObserver((event) => this.on(event));
  }

  /** An observer that passes events to this one, with `transform` applied to each element. A throw becomes an error. */
  mapObserver<U>(transform: (element: U) => T): AnyObserver<U> {
    checkFunction('mapObserver', 'transform', transform);
    const convert = (element: U): RxEvent<T> => {
      try {
        return { kind: 'next', element: transform(element) };
      } catch (error) {
        return { kind: 'error', error };
      }
    };
    return new AnyObserver((event) => this.on(event.kind === 'next' ? convert(event.element) : event));
  }
}

/**
 * An observer made from one function of the event.
 *
 * @example
 * ```ts
 * Observable.of(1, 2).subscribe(new AnyObserver((event) => console.log(event.kind)));
 * ```
 */
export class AnyObserver<in T> extends Observer<T> {
  /** @internal */
  private readonly handler: (event: RxEvent<T>) => void;

  /** Makes an observer that calls `handler` with each event. */
  constructor(handler: (event: RxEvent<T>) => void) {
    super();
    checkFunction('AnyObserver', 'handler', handler);
    this.handler = handler;
  }

  /** Takes an element. */
  onNext(element: T): void {
    this.handler({ kind: 'next', element });
  }

  /** Takes the error that ends the sequence. */
  onError(error: unknown): void {
    this.handler({ kind: 'error', error });
  }

  /** Hears that the sequence has completed. */
  onCompleted(): void {
    this.handler(COMPLETED);
  }
}

/** Calls the handler of `observer` that takes `event`. */
export function dispatch<T>(
  event: RxEvent<T>,
  observer: Pick<Observer<T>, 'onNext' | 'onError' | 'onCompleted'>,
): void {
  if (event.kind === 'next') observer.onNext(event.element);
  else if (event.kind === 'error') observer.onError(event.error);
  else observer.onCompleted();
}

import { Operator } from './operator.js';
import { type Producer, type Resource, Sink } from './sink.js';
import { subscribe } from './subscribe.js';

/** An operator with more to let go of than its input: timers, or further inputs. */
export abstract class Junction<In, Out = In> extends Operator<In, Out> {
  private readonly owned: Resource[] = [];

  /** Ties `resource` to this operator's life. For a fixed number of resources: none is dropped before the end. */
  own<R extends Resource>(resource: R): R {
    if (this.isDisposed) resource.dispose();
    else this.owned.push(resource);
    return resource;
  }

  /** Subscribes to a further input, whose error is this operator's error. */
  watch<T>(source: Producer<T>, onNext: (element: T, input: Resource) => void, onCompleted?: () => void): void {
    subscribe(source, this.own(new SideInput(this, onNext, onCompleted)));
  }

  /** Completes the output, whatever a subclass does when its input completes. */
  finish(): void {
    super.complete();
  }

  /** Replaces the input with `successor`, whose events pass through untouched. */
  switchTo(successor: Producer<Out>): void {
    this.watch(
      successor,
      (element) => this.downstream.next(element),
      () => this.finish(),
    );
    this.releaseUpstream();
  }

  override dispose(): void {
    super.dispose();
    for (const resource of this.owned.splice(0)) resource.dispose();
  }
}

/** A junction that passes its main input on as it is. */
export class ForwardingJunction<T> extends Junction<T> {
  next(element: T): void {
    this.downstream.next(element);
  }
}

class SideInput<T> extends Sink<T> {
  constructor(
    private readonly junction: Sink<never>,
    private readonly onNext: (element: T, input: Resource) => void,
    private readonly onCompleted: (() => void) | undefined,
  ) {
    super(junction.depth);
  }

  next(element: T): void {
    this.onNext(element, this);
  }

  error(error: unknown): void {
    this.junction.error(error);
  }

  complete(): void {
    this.onCompleted?.();
    this.dispose();
  }
}

import { COMPLETED, type Ending, type Receiver } from './events.js';
import type { Outlet } from './outlet.js';
import { Sink } from './sink.js';
import { noop } from './values.js';

/** What an operator does with the events of one source. An event that has no handler is passed on as it is. */
export interface InputHandlers<in T> {
  readonly next?: (element: T) => void;
  error?(error: unknown, input: Sink<never>): void;
  complete?(input: Sink<never>): void;
  /** Takes an ending that has no handler of its own. */
  end?(ending: Ending, input: Sink<never>): void;
  /** Whether the operator has nothing left to do but pass on the events of `input`, and so can be cut out. */
  isIdle?(input: Sink<never>): boolean;
  /** Only whole levels of a recursion are cut out. They meet at an inner's input, or at the witness of its error. */
  readonly role?: 'inner' | 'witness' | undefined;
}

/** The sink with which an operator listens to a source. */
export class Input<T> extends Sink<T> {
  private readonly onNext: ((element: T) => void) | undefined;

  /** @param onward Takes the events that have no handler: the operator's outlet, or the subject of a share. */
  constructor(
    depth: number,
    readonly handlers: InputHandlers<T>,
    readonly onward: Receiver<T>,
  ) {
    super(depth);
    this.onNext = handlers.next;
  }

  override get destination(): Sink<T> {
    return (this.onNext === undefined && (this.onward as Outlet<T>).downstream) || this;
  }

  next(element: T): void {
    const { onNext } = this;
    if (onNext === undefined) this.onward.next(element);
    else onNext(element);
  }

  error(error: unknown): void {
    const { handlers } = this;
    if (handlers.error) handlers.error(error, this);
    else if (handlers.end) handlers.end({ kind: 'error', error }, this);
    else this.onward.error(error);
  }

  complete(): void {
    const { handlers } = this;
    if (handlers.complete) handlers.complete(this);
    else if (handlers.end) handlers.end(COMPLETED, this);
    else this.onward.complete();
  }
}

/** The `complete` handler of an input that the output outlives. */
export function release(input: Sink<never>): void {
  input.dispose();
}

/** Stands in for a sink that must hear no more, so that sending an element needs no test. */
export const NOWHERE: Sink<unknown> = new Input(0, { next: noop }, { next: noop, error: noop, complete: noop });

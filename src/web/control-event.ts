import type { Producer } from '../kernel/sink.js';
import { containErrors } from '../operators/contain-errors.js';
import { Infallible, TRAITS } from '../traits/index.js';
import { type SourceLike, toOperand } from '../traits/inputs.js';
import { Feed } from './feeds.js';

/**
 * What a control reports as it happens, such as taps. It never fails and has no initial element.
 *
 * @example
 * ```ts
 * const escapes = new ControlEvent(rx(document).on('keydown').filter((event) => event.key === 'Escape'));
 * ```
 */
export class ControlEvent<out T> extends Infallible<T> {
  /** Wraps any sequence. If that fails, the error goes to `Hooks.onUnhandledError` and this one completes. */
  constructor(events: SourceLike<T>);
  /** @internal */
  constructor(events: Feed<T>);
  constructor(events: SourceLike<T> | Feed<T>) {
    super(neverFailing('ControlEvent', 'events', events), TRAITS.infallible);
  }

  /** @internal Its errors are contained already. */
  override get sealed(): Producer<T> {
    return this.producer;
  }
}

/** @internal The producer of `input`, with its error reported instead of sent. */
export function neverFailing<T>(operator: string, name: string, input: SourceLike<T> | Feed<T>): Producer<T> {
  if (input instanceof Feed) return input;
  return containErrors(toOperand(operator, name, input).producer as Producer<T>, TRAITS.infallible.containment());
}

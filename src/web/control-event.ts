import type { Producer } from '../kernel/sink.js';
import { containErrors } from '../operators/contain-errors.js';
import { Infallible, TRAITS } from '../traits/index.js';
import { type SourceLike, toSource } from '../traits/inputs.js';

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
  constructor(events: SourceLike<T>) {
    super(neverFailing('ControlEvent', 'events', events), TRAITS.infallible);
  }
}

/** The producer of `input`, with its error reported instead of sent. */
export function neverFailing<T>(operator: string, name: string, input: SourceLike<T>): Producer<T> {
  return containErrors(toSource(operator, name, input).producer as Producer<T>, TRAITS.infallible.containment());
}

import { Broadcast } from '../kernel/broadcast.js';
import { Signal, TRAITS } from '../traits/index.js';

/** A Signal of the errors of the sequences that it tracks. Track one with `trackError`. */
export class ErrorTracker extends Signal<unknown> {
  /** @internal */
  readonly errors: Broadcast<unknown>;

  /** Makes a tracker that has seen no error. */
  constructor() {
    const errors = new Broadcast<unknown>();
    super(errors, TRAITS.signal);
    this.errors = errors;
  }
}

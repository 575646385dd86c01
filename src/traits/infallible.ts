import type { TraitBase } from './statics/by-trait.js';
import { baseOf } from './stream.js';

const Base: TraitBase<'infallible'> = baseOf();

/**
 * A sequence that never fails. If a callback of one of its operators throws, the error goes to
 * `Hooks.onUnhandledError` and the sequence completes.
 */
export class Infallible<out T> extends Base<T> {}

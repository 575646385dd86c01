import { type TraitBase, traitBase } from './statics/trait-base.js';

const Base: TraitBase<'infallible'> = traitBase('infallible');

/**
 * A sequence that never fails. If a callback of one of its operators throws, the error goes to
 * `Hooks.onUnhandledError` and the sequence completes.
 */
export class Infallible<out T> extends Base<T> {}

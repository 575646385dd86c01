import { type TraitBase, traitBase } from './statics/trait-base.js';

const Base: TraitBase<'observable'> = traitBase('observable');

/**
 * A sequence of any number of elements, which may complete or fail. Nothing runs until it is subscribed.
 *
 * @example
 * ```ts
 * Observable.of(1, 2, 3).map((x) => x * 10).subscribe(console.log);
 * ```
 */
export class Observable<out T> extends Base<T> {}

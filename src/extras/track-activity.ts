import { misuse } from '../kernel/arguments.js';
import { tap } from '../operators/do.js';
import type { Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import { ActivityIndicator } from './activity-indicator.js';
import type { Keeping } from './shapes.js';

/**
 * Counts each subscription as activity of `indicator`, until it ends or is disposed.
 *
 * @example
 * ```ts
 * const isBusy = new ActivityIndicator();
 * const request = Observable.timer(200).pipe(trackActivity(isBusy)).delaySubscription(100);
 * Observable.merge(isBusy.take(3), request.ignoreElements()); // → false, true, false
 * ```
 */
export function trackActivity<T>(indicator: ActivityIndicator): Keeping<T> {
  if (!(indicator instanceof ActivityIndicator)) {
    throw misuse('trackActivity', 'indicator', 'an ActivityIndicator', indicator);
  }
  return <K extends Kind, E>({ trait, producer }: Sequence<E, K>) =>
    trait.wrap<E>(tap(producer, { onSubscribe: () => indicator.count(1), onDispose: () => indicator.count(-1) }));
}

import { misuse } from '../kernel/arguments.js';
import type { Observable } from '../traits/index.js';
import { ActivityIndicator } from './activity-indicator.js';
import { lift } from './lift.js';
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
  return lift(<E>(source: Observable<E>) =>
    source.do({ onSubscribe: () => indicator.count(1), onDispose: () => indicator.count(-1) }),
  );
}

import { misuse } from '../kernel/arguments.js';
import type { Observable } from '../traits/index.js';
import { ErrorTracker } from './error-tracker.js';
import { lift } from './lift.js';
import type { Keeping } from './shapes.js';

/**
 * Shows the sequence's error to `tracker`, and then passes it on.
 *
 * @example
 * ```ts
 * const failures = new ErrorTracker();
 * const request = Observable.timer(200).concat(Observable.error(new Error('offline')));
 * Observable.merge(failures.take(1), request.pipe(trackError(failures)).catchAndReturn(-1)); // → 0, Error: offline, -1
 * ```
 */
export function trackError<T>(tracker: ErrorTracker): Keeping<T> {
  if (!(tracker instanceof ErrorTracker)) throw misuse('trackError', 'tracker', 'an ErrorTracker', tracker);
  return lift(<E>(source: Observable<E>) => source.do({ onError: (error) => tracker.errors.next(error) }));
}

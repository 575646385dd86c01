import { misuse } from '../kernel/arguments.js';
import { LatestBroadcast } from '../kernel/replay.js';
import { tap } from '../operators/do.js';
import { Driver, TRAITS } from '../traits/index.js';
import { type Keeping, keeping } from './pipeable.js';

/** A Driver that is `true` while any subscription that it tracks is running. Track one with `trackActivity`. */
export class ActivityIndicator extends Driver<boolean> {
  private readonly isActive: LatestBroadcast<boolean>;
  private running = 0;

  /** Makes an indicator with nothing running. */
  constructor() {
    const isActive = new LatestBroadcast(false);
    super(isActive, TRAITS.driver);
    this.isActive = isActive;
  }

  /** @internal */
  count(change: 1 | -1): void {
    this.running += change;
    if (this.running > 0 !== this.isActive.latest) this.isActive.next(this.running > 0);
  }
}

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
  if (!(indicator instanceof ActivityIndicator))
    throw misuse('trackActivity', 'indicator', 'an ActivityIndicator', indicator);
  return keeping((source) =>
    tap(source, { onSubscribe: () => indicator.count(1), onDispose: () => indicator.count(-1) }),
  );
}

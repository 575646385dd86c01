import { LatestBroadcast } from '../kernel/replay.js';
import { Driver, TRAITS } from '../traits/index.js';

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

import { type Frame, userFrames } from '../diagnostics/frames.js';
import { captureCallSite } from '../kernel/call-sites.js';
import type { Disposable } from '../kernel/disposable.js';
import { type Reference, weakReference } from '../kernel/weak.js';

const UNKNOWN: Frame = { name: '', file: '', place: 'an unknown place' };
const FIRST_SWEEP = 1024;

/** A line of code that subscribes. */
export interface Site {
  readonly frame: Frame;
  /** Whether any subscription that was made here has ended. */
  hasSeenAnEnd: boolean;
}

export interface LiveSubscription {
  readonly subscription: Disposable;
  /** Counts up from 1, in order of subscription. */
  readonly serial: number;
  readonly since: number;
}

interface Entry extends Omit<LiveSubscription, 'subscription'> {
  readonly reference: Reference<Disposable>;
  readonly site: Site;
}

/** Knows which subscriptions are live and where each was made. It holds them weakly. */
export class Census {
  private readonly sites = new Map<string, Site>();
  private entries: Entry[] = [];
  private serial = 0;
  private nextSweep = FIRST_SWEEP;

  add(time: number, subscription: Disposable): void {
    const [frame = UNKNOWN] = userFrames(captureCallSite());
    const site = this.sites.get(frame.place) ?? { frame, hasSeenAnEnd: false };
    this.sites.set(frame.place, site);
    this.entries.push({ reference: weakReference(subscription), site, serial: ++this.serial, since: time });
    if (this.entries.length >= this.nextSweep) this.live();
  }

  /** The live subscriptions of each site, oldest first. The rest are forgotten. Do not keep the result. */
  live(): Map<Site, LiveSubscription[]> {
    const bySite = new Map<Site, LiveSubscription[]>();
    this.entries = this.entries.filter(({ reference, site, serial, since }) => {
      const subscription = reference.deref();
      if (!subscription || subscription.isDisposed) {
        site.hasSeenAnEnd = true;
        return false;
      }
      if (!bySite.has(site)) bySite.set(site, []);
      bySite.get(site)?.push({ subscription, serial, since });
      return true;
    });
    this.nextSweep = Math.max(2 * this.entries.length, FIRST_SWEEP);
    return bySite;
  }
}

import { bagOf } from '../diagnostics/watchlist.js';
import type { LiveSubscription, Site } from './census.js';

/** This many subscriptions from one line, with one owner, are more likely an oversight than a plan. */
const PILE = 10;

/** Why the subscriptions of `site` look like a leak, if they do. Those made up to `longAgo` count as old. */
export function suspect(site: Site, live: readonly LiveSubscription[], longAgo: number): string | undefined {
  const counts = new Map<object | undefined, number>();
  for (const { subscription } of live) {
    const bag = bagOf(subscription);
    counts.set(bag, (counts.get(bag) ?? 0) + 1);
  }
  for (const [bag, count] of counts) {
    if (count >= PILE) return `${count} subscriptions have piled up ${bag ? 'in one bag' : 'outside any bag'}`;
  }
  const isForgotten = live.some(({ subscription, since }) => since <= longAgo && !bagOf(subscription));
  return isForgotten && !site.hasSeenAnEnd ? 'long open, in no bag, and nothing from this line has ended' : undefined;
}

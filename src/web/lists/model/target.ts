import { checkChoice, checkCount, checkOptions } from '../../../kernel/arguments.js';
import { RxError } from '../../../kernel/rx-error.js';
import { countOf, keyAt, type Listing, nameOf } from './listing.js';
import type { ScrollTarget } from './types.js';

/** Throws unless `target` names one row, and a known alignment. */
export function checkTarget(target: ScrollTarget): void {
  const { align = 'start' } = checkOptions('scrollTo', target);
  checkChoice('scrollTo', 'align', align, ['start', 'center', 'end', 'nearest']);
  if ('index' in target === 'key' in target) throw new TypeError('scrollTo: give either an index or a key');
  if ('index' in target) checkCount('scrollTo', 'index', target.index);
}

/** The line of the item that `target` names. Throws if there is none. */
export function lineOfTarget(listing: Listing, target: ScrollTarget): number {
  if ('index' in target) {
    const count = countOf(listing, false);
    if (target.index < count) return listing.lineOf(target.index);
    throw new RxError('argumentOutOfRange', `scrollTo: index must be less than ${count}, but is ${target.index}`);
  }
  const wanted = new Set([target.key]);
  for (let line = 0; line < listing.length; line++) {
    if (!listing.kindAt(line).isHeader && wanted.has(keyAt(listing, line))) return line;
  }
  throw new RxError('argumentOutOfRange', `scrollTo: no item has the key ${nameOf(target.key)}`);
}

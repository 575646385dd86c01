import { misuse } from '../../kernel/arguments.js';
import type * as Dom from '../dom/types.js';

/**
 * Accepts a string, or an object that spells an address, as a URL of any realm and `location` do. The platform would
 * turn anything else into a relative address, such as `undefined`.
 */
export function checkAddress(operator: string, url: unknown): void {
  const isSpelled = url && typeof url === 'object' && !Array.isArray(url) && !`${url}`.startsWith('[object');
  if (typeof url !== 'string' && !isSpelled) throw misuse(operator, 'url', 'a string or a URL', url);
}

/** An address fit for an error message: without its credentials and its query, which may hold secrets. */
export function describeAddress(url: string | Dom.URL): string {
  return String(url)
    .replace(/[?#].*/s, '')
    .replace(/\/\/[^/]*@/, '//');
}

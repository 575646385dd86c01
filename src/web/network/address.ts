import { misuse } from '../../kernel/arguments.js';

/** Accepts a string or a URL. The platform would turn anything else into a relative address, such as `undefined`. */
export function checkAddress(operator: string, url: unknown): void {
  if (typeof url !== 'string' && !(url instanceof URL)) throw misuse(operator, 'url', 'a string or a URL', url);
}

/** An address fit for an error message: without its credentials and its query, which may hold secrets. */
export function describeAddress(url: string | URL): string {
  return String(url)
    .replace(/[?#].*/s, '')
    .replace(/\/\/[^/]*@/, '//');
}

/** The class that the caller has `given`, or else the platform's. Read on connecting, so that polyfills are found. */
export function platformClass<Class>(operator: string, name: string, given: Class | undefined): Class {
  const found = given ?? Reflect.get(globalThis, name);
  if (!found) throw new TypeError(`${operator}: this platform has no ${name}; pass a class as the option ${name}`);
  return found;
}

import type { Disposable } from '../kernel/disposable.js';
import type { Resource } from '../kernel/sink.js';

/** A holder for `Disposable.enter` that only watches its members, where a bag would dispose them. */
export class Watchlist extends Set<Resource> {}

/** Stands for the bag or composite that `disposable` is in, if it is in one. */
export function bagOf(disposable: Disposable): object | undefined {
  // biome-ignore lint/complexity/useLiteralKeys: brackets reach a private field, and the compiler still checks it
  return disposable['holders']?.find((holder) => !(holder instanceof Watchlist));
}

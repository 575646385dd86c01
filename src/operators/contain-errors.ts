import { recordCallSite, report } from '../kernel/hooks.js';
import { Outlet } from '../kernel/outlet.js';
import type { Producer } from '../kernel/sink.js';

// These keep a trait's promise. They are not stages of the user's, and so add nothing to the depth.

/** Deals with an error that must go no further, and says whether it did. */
export type Containment = (error: unknown, subscribedAt?: string) => boolean;

/** Completes in place of an error that is contained. No step of its own in RxSwift, it leaves the trampoline alone. */
export function containErrors<T>(source: Producer<T>, containment: Containment, role?: 'witness'): Producer<T> {
  return (sink) => {
    const out = new Outlet(sink, 0);
    const subscribedAt = recordCallSite();
    out.listen(source, {
      error: (error) => (containment(error, subscribedAt) ? out.complete() : out.error(error)),
      // Between idle levels no callback is left to throw.
      isIdle: () => true,
      role,
    });
  };
}

/** Calls `onError` before an error is passed on. */
export function witnessErrors<T>(source: Producer<T>, onError: () => void): Producer<T> {
  return containErrors(
    source,
    () => {
      onError();
      return false;
    },
    'witness',
  );
}

/**
 * Keeps the promise of a Single or Maybe past an operator that can still fail, or switch sources, after the element.
 * Such an error is reported, and the sequence completes. `isOneShot` says whether there is still a promise to keep.
 */
export function oneOutcome<T>(source: Producer<T>, isOneShot: () => boolean): Producer<T> {
  return (sink) => {
    const out = new Outlet(sink, 0);
    let hasElement = false;
    out.listen(source, {
      next(element): void {
        if (hasElement && isOneShot()) out.complete();
        hasElement = true;
        out.next(element);
      },
      error(error): void {
        if (hasElement && isOneShot()) {
          report(error);
          out.complete();
        } else out.error(error);
      },
    });
  };
}

/** One thing that a sequence can say: an element, an error, or that it has completed. */
export type RxEvent<T> = { readonly kind: 'next'; readonly element: T } | Ending;

/** The last event of a sequence. */
export type Ending = { readonly kind: 'error'; readonly error: unknown } | { readonly kind: 'completed' };

/** The outcome of a `Single`, as a value. */
export type Result<T> =
  { readonly kind: 'success'; readonly value: T } | { readonly kind: 'failure'; readonly error: unknown };

/** Whatever has the three methods through which the kernel passes events. */
export interface Receiver<in T> {
  next(element: T): void;
  error(error: unknown): void;
  complete(): void;
}

export const COMPLETED: Ending = Object.freeze({ kind: 'completed' });

/** Calls the method of `receiver` that `event` stands for. */
export function send<T>(receiver: Receiver<T>, event: RxEvent<T>): void {
  if (event.kind === 'next') receiver.next(event.element);
  else if (event.kind === 'error') receiver.error(event.error);
  else receiver.complete();
}

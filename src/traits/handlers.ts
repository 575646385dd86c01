import { checkFunction, checkHandlers, misuse } from '../kernel/arguments.js';
import type { Disposable } from '../kernel/disposable.js';
import { report } from '../kernel/hooks.js';
import type { AbortSignal } from '../kernel/platform.js';
import type { EndHandlers } from '../kernel/subscriber.js';
import { hasMethod } from '../kernel/values.js';
import { type Exactly, isOneShot, type Kind } from './kinds.js';
import type { Trait } from './trait.js';

/** An object that takes every event: a subject, a Binder, a test observer. */
export interface ObserverType<in T> {
  /** Takes an element. */
  onNext: (element: T) => void;
  /** Takes the error that ends the sequence. */
  onError: (error: unknown) => void;
  /** Hears that the sequence has completed. */
  onCompleted: () => void;
}

interface CompletionHandlers {
  /** Runs when the sequence completes. For a Maybe, only if it had no element. */
  onCompleted?: (() => void) | undefined;
  /** Runs when the subscription is over, for whatever reason. */
  onDisposed?: (() => void) | undefined;
}

interface ErrorHandler {
  /** Runs when the sequence fails. Without it, the error goes to `Hooks.onUnhandledError`. */
  onError?: ((error: unknown) => void) | undefined;
}

interface SuccessHandler<T> {
  /** Runs with the only element. */
  onSuccess?: ((element: T) => void) | undefined;
}

/** The handlers for a sequence that cannot fail. */
interface InfallibleHandlers<T> extends CompletionHandlers {
  /** Runs with each element. */
  onNext?: ((element: T) => void) | undefined;
}

interface ObservableHandlers<T> extends InfallibleHandlers<T>, ErrorHandler {}
interface MaybeHandlers<T> extends SuccessHandler<T>, CompletionHandlers, ErrorHandler {}
interface CompletableHandlers extends CompletionHandlers, ErrorHandler {}
interface SingleHandlers<T> extends SuccessHandler<T>, Omit<CompletionHandlers, 'onCompleted'> {
  /** Runs when the Single fails. Without it, the error goes to `Hooks.onUnhandledError`. */
  onFailure?: ((error: unknown) => void) | undefined;
  /** A Single has no such outcome. */
  onCompleted?: never;
}

/** The handlers that suit the trait `K`. */
export type HandlersOf<K extends Kind, T> = {
  observable: ObservableHandlers<T>;
  single: SingleHandlers<T>;
  maybe: MaybeHandlers<T>;
  completable: CompletableHandlers;
  infallible: InfallibleHandlers<T>;
  driver: InfallibleHandlers<T>;
  signal: InfallibleHandlers<T>;
  several: Omit<ObservableHandlers<T>, 'onCompleted'>;
}[Exactly<K>];

/** The observer that RxJS and the platform use. */
interface InteropObserver<T> {
  next?: ((element: T) => void) | undefined;
  error?: ((error: unknown) => void) | undefined;
  complete?: (() => void) | undefined;
}

/** What `subscribe` takes on the trait `K`. */
export type ObserverOf<K extends Kind, T> =
  | ((element: T) => void)
  | HandlersOf<K, T>
  | {
      observable: InteropObserver<T>;
      single: InteropObserver<T> | ObserverType<T>;
      maybe: InteropObserver<T> | ObserverType<T>;
      completable: InteropObserver<T> | ObserverType<T>;
      infallible: Omit<InteropObserver<T>, 'error'>;
      driver: Omit<InteropObserver<T>, 'error'>;
      signal: Omit<InteropObserver<T>, 'error'>;
      several: InteropObserver<T> & ObservableHandlers<T>;
    }[Exactly<K>];

/** What a sequence can be bound to: an observer, a Binder, a relay, or a function of the element. */
export type BindTarget<T> = ((element: T) => void) | ObserverType<T> | { accept: (element: T) => void };

/** What `drive` and `emit` take: whatever `bindTo` does, or handlers. */
export type SharedTarget<T> = BindTarget<T> | (InfallibleHandlers<T> & { onError?: never });

export interface Handlers<T> extends EndHandlers {
  readonly onNext?: ((element: T) => void) | undefined;
  /** For an observer whose work goes on after the sequence has ended, as a list's does: gives the caller's disposable. */
  readonly outlast?: ((subscription: Disposable, signal?: AbortSignal) => Disposable) | undefined;
}

/** An observer, such as a Binder or a control, that may make the handlers for each of its bindings itself. */
export interface Bindable<T> {
  openBinding?(): Handlers<T> | undefined;
}

// biome-ignore format: a list of words
const HANDLER_NAMES = ['onNext', 'onSuccess', 'onError', 'onFailure', 'onCompleted', 'onDisposed', 'accept', 'next', 'error', 'complete'];

/** Reads any sort of observer as plain functions. */
export function toHandlers<T>(operator: string, observer: unknown, trait: Trait): Handlers<T> {
  if (typeof observer === 'function') return { onNext: observer as (element: T) => void };
  if (typeof observer !== 'object' || !observer)
    throw misuse(operator, 'observer', 'a function or an object', observer);
  const own = (observer as Bindable<T>).openBinding?.();
  if (own) return own;
  checkHandlers(operator, observer, HANDLER_NAMES);
  const method = (...names: string[]): ((argument?: unknown) => void) | undefined => {
    for (const name of names) {
      const handler = (observer as Record<string, (() => void) | undefined>)[name];
      if (handler === undefined || handler === null) continue;
      checkFunction(operator, name, handler);
      return handler.bind(observer);
    }
    return undefined;
  };
  const handlers = {
    onNext: method('onNext', 'next', 'accept', 'onSuccess'),
    onError: method('onFailure', 'onError', 'error'),
    onCompleted: method('onCompleted', 'complete'),
    onDisposed: method('onDisposed'),
    outlast: method('outlast') as Handlers<T>['outlast'],
  };
  const wantsOutcome = isOneShot(trait.kind) && !hasMethod(observer, 'onNext') && !hasMethod(observer, 'complete');
  return wantsOutcome ? forOneOutcome(handlers, trait) : handlers;
}

/** Success and completion are alternatives: the completion that follows the element is not heard. */
function forOneOutcome<T>({ onNext, onCompleted, ...rest }: Handlers<T>, trait: Trait): Handlers<T> {
  let hasElement = false;
  const isDecided = (): boolean => hasElement && isOneShot(trait.current);
  return {
    onNext(element): void {
      hasElement = true;
      onNext?.(element);
    },
    onCompleted: onCompleted && (() => isDecided() || onCompleted()),
    ...rest,
  };
}

/** One set of handlers that serves all of `targets`. An error that some cannot take is reported once. */
export function toAll<T>(targets: readonly Handlers<T>[]): Handlers<T> {
  if (targets.length === 1) return targets[0];
  const each = (call: (target: Handlers<T>) => void): void => {
    // One target's throw ends the subscription, but not before the others have had this event.
    const thrown: unknown[] = [];
    for (const target of targets) {
      try {
        call(target);
      } catch (error) {
        thrown.push(error);
      }
    }
    for (const error of thrown.slice(1)) report(error);
    if (thrown.length > 0) throw thrown[0];
  };
  return {
    onNext: (element) => each((target) => target.onNext?.(element)),
    onError(error): void {
      if (targets.length === 0 || targets.some((target) => !target.onError)) report(error);
      each((target) => target.onError?.(error));
    },
    onCompleted: () => each((target) => target.onCompleted?.()),
    onDisposed: () => each((target) => target.onDisposed?.()),
    outlast: (subscription) => targets.reduce((held, target) => target.outlast?.(held) ?? held, subscription),
  };
}

import { checkHandlers, checkOptionalFunction, misuse } from '../kernel/arguments.js';
import { send } from '../kernel/events.js';
import { runReporting } from '../kernel/hooks.js';
import { junction } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';

/** The side effects that `do` can run on any sequence. */
export interface InfallibleTaps<T> {
  /** Runs before an element is passed on. */
  onNext?(element: T): void;
  /** Runs after an element has been passed on. */
  afterNext?(element: T): void;
  /** Runs before the completion is passed on. */
  onCompleted?(): void;
  /** Runs after the completion has been passed on. */
  afterCompleted?(): void;
  /** Runs before the source is subscribed. */
  onSubscribe?(): void;
  /** Runs after the source has been subscribed. */
  onSubscribed?(): void;
  /** Runs once the source has been released, for whatever reason. */
  onDispose?(): void;
}

/** The side effects that `do` can run on a sequence that may fail. */
export interface Taps<T> extends InfallibleTaps<T> {
  /** Runs before an error is passed on. */
  onError?(error: unknown): void;
  /** Runs after an error has been passed on. */
  afterError?(error: unknown): void;
}

/** The side effects that `do` can run on a Single or Maybe. */
export interface OneShotTaps<T> extends Taps<T> {
  /** Runs before the element is passed on. */
  onSuccess?(element: T): void;
  /** Runs after the element has been passed on. */
  afterSuccess?(element: T): void;
}

const TAP_NAMES = [
  'onNext',
  'afterNext',
  'onSuccess',
  'afterSuccess',
  'onError',
  'afterError',
  'onCompleted',
  'afterCompleted',
  'onSubscribe',
  'onSubscribed',
  'onDispose',
] as const;

export function tap<T>(source: Producer<T>, taps: OneShotTaps<T>): Producer<T> {
  if (typeof taps !== 'object' || !taps) throw misuse('do', 'handlers', 'an object', taps);
  checkHandlers('do', taps, TAP_NAMES);
  for (const name of TAP_NAMES) checkOptionalFunction('do', name, taps[name]);
  return junction((out) => {
    /** `onDispose` comes last, so it also waits for the subscribe call and for `afterCompleted` or `afterError`. */
    let holds = 2;
    const letGo = (): void => {
      if (--holds === 0) runReporting(() => taps.onDispose?.());
    };
    /** Says whether the taps returned. If one throws, the output fails. */
    const attempt = (action: () => void): boolean => {
      try {
        action();
        return true;
      } catch (error) {
        out.fail(error);
        return false;
      }
    };
    const input = out.mainInput<T>({
      next(element): void {
        if (out.isSilent) return;
        try {
          taps.onNext?.(element);
          taps.onSuccess?.(element);
        } catch (error) {
          out.fail(error);
          return;
        }
        out.downstream.next(element);
        try {
          taps.afterNext?.(element);
          taps.afterSuccess?.(element);
        } catch (error) {
          out.fail(error);
        }
      },
      end(ending): void {
        holds++;
        const isHeard = !out.isSilent;
        const isError = ending.kind === 'error';
        if (!isHeard || attempt(() => (isError ? taps.onError?.(ending.error) : taps.onCompleted?.()))) {
          send(out, ending);
          if (isHeard) attempt(() => (isError ? taps.afterError?.(ending.error) : taps.afterCompleted?.()));
        }
        letGo();
      },
    });
    out.own({ dispose: letGo });
    if (attempt(() => taps.onSubscribe?.())) {
      subscribe(source, input);
      attempt(() => taps.onSubscribed?.());
    }
    letGo();
  });
}

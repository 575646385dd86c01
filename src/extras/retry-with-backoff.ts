import { checkCount, checkOptionalFunction, checkOptions, checkTime, misuse } from '../kernel/arguments.js';
import { RxError } from '../kernel/rx-error.js';
import type { Producer } from '../kernel/sink.js';
import { subscribe } from '../kernel/subscribe.js';
import { tap } from '../operators/do.js';
import { flatMap } from '../operators/merge.js';
import { retryWhen } from '../operators/retry-when.js';
import { timedScheduler } from '../schedulers/defaults.js';
import type { Scheduler } from '../schedulers/scheduler.js';
import { failure } from '../sources/immediate.js';
import { timer } from '../sources/timer.js';
import type { Kind } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Keeping } from './shapes.js';

/** How often `retryWithBackoff` tries, and how long it waits in between. */
export interface BackoffOptions {
  /** How many attempts there are in all, the first included. 3 by default. */
  readonly maxAttempts?: number | undefined;
  /** The first wait, in milliseconds. 1,000 by default. */
  readonly delay?: number | undefined;
  /** How many times longer each wait is than the one before. 2 by default. */
  readonly factor?: number | undefined;
  /** The longest wait. There is no limit by default. */
  readonly maxDelay?: number | undefined;
  /** The most that is taken off each wait at random, as a fraction from 0 (the default) to 1. `true` means 1. */
  readonly jitter?: number | boolean | undefined;
  /** The shortest wait after `error`, such as an `HttpError`'s `retryAfter`. It overrules `maxDelay` and `jitter`. */
  readonly minDelay?: ((error: unknown) => number | undefined) | undefined;
  /** Whether each element starts the count of attempts, and the waits, afresh. For a feed that drops now and then. */
  readonly resetOnSuccess?: boolean | undefined;
  /** Whether `error`, with which attempt number `attempt` has failed, is worth another. All are by default. */
  readonly shouldRetry?: ((error: unknown, attempt: number) => boolean) | undefined;
  /** What measures the time. */
  readonly scheduler?: Scheduler | undefined;
}

/**
 * On an error, waits and subscribes again, waiting longer each time. When it gives up, it passes the last error on.
 *
 * @example
 * ```ts
 * const flaky = Observable.timer(50).concat(Observable.error(new Error('offline')));
 * flaky.pipe(retryWithBackoff({ maxAttempts: 3, delay: 100 })).catchAndReturn(-1); // → 0, 0, 0, -1
 * ```
 */
export function retryWithBackoff<T>(options: BackoffOptions = {}): Keeping<T> {
  const operator = 'retryWithBackoff';
  const {
    maxAttempts = 3,
    delay = 1000,
    factor = 2,
    maxDelay = Infinity,
    jitter = 0,
    minDelay,
    resetOnSuccess = false,
    shouldRetry,
    scheduler,
  } = checkOptions(operator, options);
  checkCount(operator, 'maxAttempts', maxAttempts, 1);
  checkTime(operator, 'delay', delay);
  checkTime(operator, 'maxDelay', maxDelay);
  checkOptionalFunction(operator, 'minDelay', minDelay);
  if (typeof resetOnSuccess !== 'boolean') throw misuse(operator, 'resetOnSuccess', 'true or false', resetOnSuccess);
  checkOptionalFunction(operator, 'shouldRetry', shouldRetry);
  const spread = Number(jitter);
  if (!(factor > 0)) throw new RxError('argumentOutOfRange', `${operator}: factor must be above 0, but is ${factor}`);
  if (!(spread >= 0 && spread <= 1)) {
    throw new RxError('argumentOutOfRange', `${operator}: jitter must be from 0 to 1, but is ${jitter}`);
  }
  const waitAfter = (error: unknown, attempt: number): number => {
    const least = minDelay?.(error) ?? 0;
    checkTime(operator, "minDelay's result", least);
    // A zero delay stays zero, even once the factor's power has overflowed.
    const backoff = Math.min(delay && delay * factor ** (attempt - 1), maxDelay);
    return Math.max(backoff * (1 - spread * Math.random()), least);
  };

  return <K extends Kind, E>({ sealed, trait }: Sequence<E, K>) => {
    const clock = timedScheduler(operator, scheduler ?? trait.scheduler);
    return trait.wrap<E>((sink) => {
      let attempt = 0;
      const onNext = (): void => {
        attempt = 0;
      };
      const pause = (error: unknown): Producer<unknown> => {
        const givesUp = ++attempt >= maxAttempts || (shouldRetry && !shouldRetry(error, attempt));
        return givesUp ? failure(error) : timer(waitAfter(error, attempt), undefined, clock());
      };
      const watched = resetOnSuccess ? tap(sealed, { onNext }) : sealed;
      const retried = retryWhen(watched, (errors) => flatMap(errors, pause));
      subscribe(retried, sink);
    });
  };
}

import { checkFunction } from '../../kernel/arguments.js';
import type { Producer } from '../../kernel/sink.js';
import { catchError, retry } from '../../operators/concat.js';
import { nonEmpty } from '../../operators/pick.js';
import { retryWhen } from '../../operators/retry-when.js';
import { just } from '../../sources/immediate.js';
import type { Observable } from '../index.js';
import {
  type ElementOf,
  type Expecting,
  flatten,
  type KindOf,
  type Like,
  type SourceBeside,
  type SourceLike,
  type Stated,
  toOperand,
} from '../inputs.js';
import type { After, Either, Kind } from '../kinds.js';
import type { Of, Trait } from '../trait.js';
import { Timing } from './timing.js';

/**
 * The methods that deal with errors.
 *
 * @droppable
 */
export abstract class Recovering<T, K extends Kind> extends Timing<T, K> {
  /**
   * On an error, goes on with the sequence that `handler` returns for it.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
   * const backup = Observable.interval(100).take(2).map((i) => 'ab'[i]);
   * numbers.catch(() => backup);
   * // → 0, 1, 'a', 'b'
   * ```
   */
  catch<Wanted = never, S extends SourceBeside<T> = Stated<K, Wanted>, Unset = never>(
    handler: (error: unknown) => Like<K, Wanted, S>,
  ): Of<Either<K, KindOf<S>>, T | ElementOf<S>> | Expecting<Wanted, Unset> {
    checkFunction('catch', 'handler', handler);
    return flatten('catch', this, handler, catchError<T | ElementOf<S>>);
  }

  /**
   * On an error, emits `value` and completes.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
   * numbers.catchAndReturn(-1);
   * // → 0, 1, -1
   * ```
   */
  catchAndReturn(value: T): Of<After<K, 'recovered'>, T>;
  catchAndReturn<U>(value: U): Of<After<K, 'recovered'>, T | U>;
  catchAndReturn(value: T): Of<After<K, 'recovered'>, T> {
    return this.trait.after('recovered').wrap(catchError(this.sealed, () => just(value)));
  }

  /**
   * On an error, subscribes again. `maxAttempts` counts the first attempt too, and has no limit by default.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
   * numbers.retry(2);
   * // → 0, 1, 0, 1, error: offline
   * ```
   */
  retry(maxAttempts?: number): Of<K, T> {
    const attempts = retry(this.sealed, maxAttempts);
    return this.trait.wrap(maxAttempts === 0 ? orNoElements(this.trait, attempts, 'retry') : attempts);
  }

  /**
   * Passes the errors to `makeTrigger`, and subscribes again each time the sequence that it returns emits. If that
   * sequence ends instead, so does this one: a Single, which cannot just complete, fails with `noElements`.
   *
   * @example
   * ```ts
   * const numbers = Observable.interval(100).take(2).concat(Observable.error(new Error('offline')));
   * numbers.retryWhen((errors) => errors.delay(200)).take(4);
   * // → 0, 1, 0, 1
   * ```
   */
  retryWhen(makeTrigger: (errors: Observable<unknown>) => SourceLike): Of<K, T> {
    checkFunction('retryWhen', 'makeTrigger', makeTrigger);
    const attempts = retryWhen(
      this.sealed,
      (errors) => toOperand('retryWhen', 'the trigger', makeTrigger(this.trait.all.observable.wrap(errors))).sealed,
    );
    return this.trait.wrap(orNoElements(this.trait, attempts, 'retryWhen'));
  }
}

/** Keeps a Single from completing without an element. */
export function orNoElements<T>(trait: Trait, source: Producer<T>, operator: string): Producer<T> {
  return trait.kind === 'single' ? nonEmpty(source, operator, () => trait.current === 'single') : source;
}

import { checkChoice, checkFunction } from '../kernel/arguments.js';
import { operator } from '../kernel/operator.js';
import { RxError } from '../kernel/rx-error.js';
import type { Producer } from '../kernel/sink.js';
import { type Observable, TRAITS, toSource } from '../traits/index.js';
import { toOperand } from '../traits/inputs.js';
import { isOneShot } from '../traits/kinds.js';
import type { Sequence } from '../traits/sequence.js';
import type { Trait } from '../traits/trait.js';
import type { Change, Keeping, Operator } from './shapes.js';

/** `never`, unless `F` is generic in its element and gives back the same type. */
type IfKeeping<F> =
  F extends <T>(source: Observable<T>) => Sequence<T>
    ? F extends (source: Observable<unknown>) => Sequence<never> | Sequence<null>
      ? never
      : unknown
    : never;

/**
 * Makes an operator for every trait out of one for Observables. The result keeps the trait of what it is applied to,
 * but for the `changes` that you declare: `'filtered'` if it may drop elements, `'extended'` if it may add some, and
 * `'fallible'` if it may fail.
 *
 * The trait's promise is enforced. A Single or Maybe fails if it gets the wrong number of elements, a Completable drops
 * any, and a trait that cannot fail reports an error to `Hooks.onUnhandledError` and completes.
 *
 * @example
 * ```ts
 * const evens = lift((source: Observable<number>) => source.filter((n) => n % 2 === 0), 'filtered');
 * const numbers = Driver.interval(100).take(5);
 * numbers.pipe(evens); // → 0, 2, 4
 * ```
 */
export function lift<F, C extends Change = never>(
  transform: F & IfKeeping<F>,
  ...changes: C[]
): Keeping<unknown, NoInfer<C>>;
export function lift<T, R, C extends Change = never>(
  transform: (source: Observable<T>) => Sequence<R>,
  ...changes: C[]
): Operator<T, R, NoInfer<C>>;
export function lift(transform: (source: Observable<unknown>) => Sequence<unknown>, ...changes: Change[]): unknown {
  checkFunction('lift', 'transform', transform);
  for (const change of changes) checkChoice('lift', 'each change', change, ['filtered', 'extended', 'fallible']);
  return (input: Sequence<unknown>) => {
    const source = toSource('lift', 'the source', input);
    const trait = changes.reduce((before: Trait, change): Trait => before.after(change), source.trait);
    const { sealed } = toOperand('lift', "transform's result", transform(TRAITS.observable.wrap(trait.admit(source))));
    return trait.wrap(isOneShot(trait.kind) ? oneShot(sealed, trait) : sealed);
  };
}

/** Holds an element back until the completion proves it the only one, for as long as `trait` promises that. */
function oneShot<T>(source: Producer<T>, trait: Trait): Producer<T> {
  return operator(source, (out) => {
    const held: T[] = [];
    const release = (): void => {
      for (const element of held.splice(0)) out.next(element);
    };
    return {
      next(element): void {
        const kind = trait.current;
        if (kind !== 'completable') held.push(element);
        if (!isOneShot(kind)) release();
        else if (held.length > 1) {
          out.error(new RxError('moreThanOneElement', "lift: there was more than one element. Declare it 'extended'"));
        }
      },
      complete(): void {
        if (held.length === 0 && trait.current === 'single') {
          out.error(new RxError('noElements', "lift: there was no element. Declare it 'filtered'"));
        }
        release();
        out.complete();
      },
    };
  });
}

// The type that a result must have reaches the literals in the arguments, as does a type argument.

import { Completable, Driver, Infallible, Maybe, Observable, Signal, Single } from 'elver';
import { concatMapEager, concatMapLatest } from 'elver/extras';
import { accept, completable, driver, infallible, maybe, observable as numbers, signal, single } from './values.js';

type Step = { type: 'busy'; on: boolean } | { type: 'done' };
type Mode = 'on' | 'off';
declare const steps: Observable<Step>;
declare const done: Observable<{ type: 'done' }>;

accept<Observable<Step>>(
  Observable.concat([Observable.just({ type: 'busy', on: true }), numbers.map(() => ({ type: 'done' }))]),
);
accept<Observable<Step>>(
  Observable.merge(
    numbers.map(() => ({ type: 'done' })),
    steps,
  ),
);
accept<Observable<Step>>(Observable.amb([Single.just({ type: 'done' }), steps]));
accept<Observable<Step>>(Observable.catch([steps, Observable.of({ type: 'done' })]));
accept<Observable<Step>>(Observable.deferred(() => Observable.just({ type: 'done' })));
accept<Observable<Step>>(
  Observable.using(
    () => () => {},
    () => Observable.just({ type: 'done' }),
  ),
);
accept<Observable<Step>>(numbers.flatMap(() => Observable.just({ type: 'done' })));
accept<Observable<Step>>(numbers.flatMapLatest((n) => (n > 0 ? Single.just({ type: 'done' }) : Observable.empty())));
accept<Observable<Step>>(numbers.flatMapFirst(async () => ({ type: 'done' })));
accept<Observable<Step>>(
  numbers.concatMap((n) =>
    Observable.concat(
      Observable.just({ type: 'busy', on: n > 0 }),
      single.flatMap(() => Single.just({ type: 'done' })),
    ),
  ),
);
accept<Observable<Step>>(done.concat(Observable.just({ type: 'busy', on: true })));
accept<Observable<Step>>(done.amb(Observable.just({ type: 'busy', on: true })));
accept<Observable<Step>>(done.ifEmptySwitchTo(Observable.just({ type: 'busy', on: true })));
accept<Observable<Step>>(done.catch(() => Observable.just({ type: 'busy', on: true })));
accept<Observable<Step>>(done.timeout(1, { other: Observable.just({ type: 'busy', on: true }) }));
accept<Observable<Step>>(numbers.withLatestFrom(numbers, () => ({ type: 'done' })));
accept<Observable<Step>>(Observable.combineLatest(numbers, numbers, () => ({ type: 'done' })));
accept<Observable<Step>>(Observable.zip([numbers, numbers], () => ({ type: 'done' })));

accept<Observable<Mode>>(
  Observable.merge(
    Observable.just('on'),
    numbers.map(() => 'off'),
  ),
);
accept<Observable<Mode>>(Observable.concat([Observable.just('on'), numbers.map(() => 'off')]));
accept<Observable<Mode>>(numbers.flatMap(() => Observable.create((observer) => observer.onNext('on'))));
accept<Observable<Mode>>(numbers.flatMap(() => Observable.of('on', 'off')));
accept<Observable<Mode>>(numbers.flatMap(() => Observable.from(['on', 'off'])));
accept<Observable<[Mode, number]>>(numbers.flatMap((n) => Observable.just(['on', n])));

accept<Single<Step>>(single.flatMap(() => Single.just({ type: 'done' })));
accept<Single<Mode>>(Single.deferred(() => Single.just('on')));
accept<Single<Mode>>(
  Single.amb(
    Single.just('on'),
    single.map(() => 'off'),
  ),
);
accept<Single<Step>>(completable.andThen(Single.just({ type: 'done' })));
accept<Maybe<Step>>(single.flatMapMaybe(() => Maybe.just({ type: 'done' })));
accept<Maybe<Mode>>(maybe.flatMap(() => Single.just('on')));
accept<Infallible<Mode>>(Infallible.concat([Infallible.just('on'), infallible.map(() => 'off')]));
accept<Driver<Step>>(driver.flatMapLatest(() => Signal.just({ type: 'done' })));
accept<Driver<Mode>>(
  Driver.merge(
    Driver.just('on'),
    signal.map(() => 'off'),
  ),
);
accept<Signal<Step>>(Signal.deferred(() => Signal.just({ type: 'done' })));
accept<Completable>(Completable.concat([completable, Completable.empty()]));

Observable.concat<Step>([Observable.just({ type: 'done' }), steps]); // is Observable<Step>
Observable.merge<Step>(Observable.just({ type: 'done' }), steps); // is Observable<Step>
Observable.merge<number[]>(Observable.just([]), Observable.just([1])); // is Observable<number[]>
Observable.amb<Mode>(Observable.just('on'), Promise.resolve('off')); // is Observable<Mode>
Observable.deferred<Step>(() => Observable.just({ type: 'done' })); // is Observable<Step>
Driver.merge<Step>([Driver.just({ type: 'done' })]); // is Driver<Step>
Single.catch<Step>([Single.just({ type: 'done' })]); // is Single<Step>
numbers.flatMap<Step>(() => Observable.just({ type: 'done' })); // is Observable<Step>
driver.flatMapLatest<Step>(() => Driver.just({ type: 'done' })); // is Driver<Step>
single.flatMap<Step>(() => Single.just({ type: 'done' })); // is Single<Step>

// A type argument that is a sequence names the sequences, not their elements.
Observable.concat<Observable<number>>([numbers]); // is Observable<number>
Observable.merge<[Observable<number>, Single<number>]>(numbers, single); // is Observable<number>
driver.flatMap<Observable<Step>>(() => steps); // is Observable<Step>

// What is wanted does not make it so.
// @ts-expect-error
accept<Observable<Step>>(numbers.flatMap(() => Observable.just({ type: 'other' })));
// @ts-expect-error
accept<Observable<Step>>(Observable.merge(steps, numbers));
// @ts-expect-error
accept<Observable<never>>(numbers.flatMap(() => numbers));
// @ts-expect-error
accept<Driver<Step>>(driver.flatMap(() => steps));
// @ts-expect-error
Observable.concat<Step>([numbers]);
// @ts-expect-error
Driver.merge<Step>(steps, steps);

const chained = <T>(first: Observable<T>, next: Single<T>): Observable<T> =>
  first.concat(numbers.flatMap(() => Observable.merge(first, next)));
chained(numbers, single); // is Observable<number>

declare const either: PromiseLike<string> | AsyncIterable<boolean> | Observable<number>;
numbers.flatMap(() => either); // is Observable<string | number | boolean>
Observable.merge(either, numbers); // is Observable<string | number | boolean>
declare const thisOrThat: Observable<string> | Observable<number>;
thisOrThat.flatMap(() => steps).enumerated(); // is Observable<[index: number, element: Step]>

accept<Observable<Step>>(numbers.pipe(concatMapLatest(() => Observable.just({ type: 'done' }))));
accept<Driver<Step>>(driver.pipe(concatMapEager((n) => Driver.just({ type: 'busy', on: n > 0 }))));

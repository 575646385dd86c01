// A parameter of type Source takes every trait, and has the operators that they share.

import {
  BehaviorRelay,
  BehaviorSubject,
  type Driver,
  type Kind,
  Maybe,
  type Observable,
  type Of,
  Single,
  type Source,
} from 'elver';
import { accept, completable, driver, infallible, maybe, observable, signal, single, texts } from './values.js';

declare const source: Source<number>;

source.map(String); // is Source<string, Kind>
source
  .filter((n) => n > 0)
  .startWith(0)
  .debounce(10)
  .distinctUntilChanged(); // is Source<number, Kind>
source.flatMapLatest((n) => texts.take(n)).catchAndReturn(null); // is Observable<string | null>
source.withLatestFrom(driver, (a, b) => a + b).enumerated(); // is Source<[index: number, element: number], Kind>
source.buffer({ count: 2 }); // is Source<number[], Kind>
source.do({ onNext: (n) => n.toFixed() }).toArray(); // is Single<number[]>
source.asDriver({ onErrorJustReturn: 0 }); // is Driver<number>
source.subscribe((n) => n.toFixed()); // is Disposable
source.subscribe({ onNext: (n) => n.toFixed(), onError() {}, onCompleted() {} }); // is Disposable
source.bindTo(new BehaviorRelay(0)); // is Disposable
// @ts-expect-error: it may fail
source.asDriver();
// @ts-expect-error: only a Driver has it
source.drive();
// @ts-expect-error: it may have many elements
accept<Single<number>>(source);
// @ts-expect-error
accept<Observable<number>>(source);
// @ts-expect-error
accept<Source<string>>(single);

const all = [
  observable,
  single,
  maybe,
  completable,
  infallible,
  driver,
  signal,
  new BehaviorSubject(0),
  new BehaviorRelay(0),
];
accept<Source<number>[]>(all);
accept<Source<unknown>[]>(all);
accept<Source<number | null, 'single' | 'maybe'>[]>([single, maybe]);
accept<Source<number | null, 'driver' | 'signal'>[]>([driver, signal]);
const widened = <T>(one: Single<T>, state: BehaviorRelay<T>): Source<T | undefined>[] => [one, state];
const forgotten = <T, K extends Kind>(known: Source<T, K>): Source<T> => known;
widened(single, new BehaviorRelay(0));
forgotten(driver); // is Source<number, Kind>

const described = <T, K extends Kind>(values: Source<T, K>): Of<K, string> => values.map(String);
described(driver); // is Driver<string>
described(single); // is Single<string>
described(new BehaviorRelay(true)); // is Infallible<string>
accept<Driver<string>>(described(driver));

// A trait is still a class to those who extend it, or test for it.
declare module 'elver' {
  interface Maybe<T> {
    orNull(): Single<T | null>;
    orElse(value: T): Single<T>;
  }
}
Maybe.prototype.orElse = function (value) {
  return this.ifEmpty(value);
};
maybe.map(String).orNull(); // is Single<string | null>
class Counter extends BehaviorRelay<number> {}
new Counter(0).map(String); // is Infallible<string>
BehaviorRelay.just(1); // is Infallible<number>
const narrowed = (input: string | Single<number>) => (input instanceof Single ? input.value() : input.length);
narrowed(''); // is number | Promise<number>

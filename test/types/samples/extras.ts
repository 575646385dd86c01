import { BehaviorRelay, Driver, Observable, Single } from 'elver';
import {
  Action,
  audit,
  bufferWithTrigger,
  cache,
  concatMapEager,
  concatMapLatest,
  count,
  delayWhen,
  derived,
  elements,
  endWith,
  expand,
  find,
  groupByUntil,
  last,
  ofType,
  pairwise,
  partition,
  pausable,
  rateLimit,
  repeat,
  retryWithBackoff,
  system,
} from 'elver/extras';
import { completable, driver, observable, signal, single, texts } from './values.js';

declare const mixed: Driver<string | number>;
const isText = (value: string | number): value is string => typeof value === 'string';
const relay = new BehaviorRelay(1);
const flags = new BehaviorRelay(true);

driver.pipe(pairwise()); // is Driver<[previous: number, current: number]>
single.pipe(pairwise()); // is Maybe<[previous: number, current: number]>
single.pipe(retryWithBackoff(), cache()); // is Single<number>
signal.pipe(rateLimit({ count: 1, per: 1 }), audit(5), count()); // is Signal<number>
driver.pipe(last()); // is Single<number>
single.pipe(repeat(2)); // is Observable<number>
completable.pipe(repeat(2)); // is Completable
driver.pipe(endWith(0)); // is Driver<number>
driver.pipe(endWith('end')); // is Driver<number | "end">
mixed.pipe(ofType(String)); // is Driver<string>
mixed.pipe(find(isText)); // is Driver<string | undefined>
mixed.pipe(partition(isText))[1]; // is Driver<number>
driver.pipe(partition((n) => n > 0))[0]; // is Driver<number>
observable.materialize().pipe(elements()); // is Observable<number>

driver.pipe(concatMapLatest((n) => Driver.just(n.toFixed()))); // is Driver<string>
driver.pipe(concatMapEager(async (n) => n.toFixed(), 2)); // is Observable<string>
driver.pipe(delayWhen(() => signal)); // is Driver<number>
driver.pipe(delayWhen(() => texts)); // is Observable<number>
driver.pipe(pausable(flags)); // is Driver<number>
driver.pipe(bufferWithTrigger(signal)); // is Driver<number[]>
single.pipe(expand((n) => Observable.just(n + 1))); // is Observable<number>
driver.pipe(groupByUntil((n) => n > 0, 5)).flatMap((group) => group.map(() => group.key)); // is Driver<boolean>

derived([relay, flags], (n, isOn) => (isOn ? n.toFixed() : '')).value; // is string
new Action((n: number) => Single.just(n.toFixed())).elements; // is Signal<string>
new Action(async () => 1).execute();
driver.drive(new Action((n: number) => Single.just(n)));

const add = (sum: number, step: number) => sum + step;
const echo = (state: Driver<number>) => state.take(1);
system(0, add, echo, () => signal); // is Driver<number>
system(0, add, echo, () => observable); // is Observable<number>

// @ts-expect-error Only a Single can be cached.
observable.pipe(cache());
// @ts-expect-error A Driver has no value to read.
derived([driver], (n) => n);
// @ts-expect-error The events are not those that `add` takes.
system(0, add, () => texts);
// @ts-expect-error The action takes text.
driver.drive(new Action((text: string) => Single.just(text)));

import { Driver, type Kind, Observable, type ObserverType, Signal, type Single, type Source } from 'elver';
import {
  ActivityIndicator,
  areEqual,
  audit,
  batchBy,
  bufferCount,
  delayWhen,
  distinct,
  ErrorTracker,
  find,
  groupByUntil,
  last,
  lift,
  nwise,
  pairwise,
  partition,
  pausable,
  pausableBuffered,
  Reactor,
  rateLimit,
  react,
  retryWithBackoff,
  shareWithGrace,
  skipLast,
  system,
  timeInterval,
  timestamp,
  trackActivity,
  trackError,
} from 'elver/extras';
import { Subject } from 'rxjs';
import { completable, driver, observable, signal, single, texts } from './values.js';

const toVoid = lift((source: Observable<unknown>) => source.map((): void => undefined));
const evens = lift((source: Observable<number>) => source.filter((n) => n % 2 === 0), 'filtered');
const twice = lift((source: Observable<number>) => source.concat(source).timeout(5), 'extended', 'fallible');
driver.pipe(toVoid); // is Driver<void>
single.pipe(toVoid); // is Single<void>
completable.pipe(toVoid); // is Completable
single.pipe(evens); // is Maybe<number>
signal.pipe(evens, toVoid); // is Signal<void>
single.pipe(twice); // is Observable<number>
driver.pipe(twice); // is Observable<number>
driver.pipe(lift((source) => source.map((n) => n.toFixed()))); // is Driver<string>
single.pipe(lift((source) => source.filter((n) => n > 0), 'filtered')); // is Maybe<number>
driver.pipe(lift((source: Observable<unknown>) => source.ignoreElements())); // is Driver<never>
// @ts-expect-error The operator takes numbers.
texts.pipe(evens);
// @ts-expect-error There is no such change.
lift((source: Observable<number>) => source, 'sorted');

// Generic in the element.
const rest = lift(<T>(source: Observable<T>) => source.skip(1), 'filtered');
single.pipe(rest); // is Maybe<number>
texts.pipe(rest); // is Observable<string>
const filterNil = <T>() => lift((source: Observable<T>) => source.compactMap((each) => each), 'filtered');
const boxed = <T>() => lift((source: Observable<T>) => source.map((value) => ({ value })));
const sameAgain = <T>() => lift((source: Observable<T>) => source.delay(1));
const listed = <T, K extends Kind>(source: Source<T, K>) => source.map((each) => [each]);
declare const optional: Single<string | undefined>;
optional.pipe(filterNil()); // is Maybe<string>
driver.pipe(boxed()); // is Driver<{ value: number; }>
driver.pipe(sameAgain()); // is Driver<number>
driver.pipe(listed); // is Driver<number[]>

// A stored extra keeps the type of what it is applied to.
const flags = Driver.just(true);
const kept = [
  retryWithBackoff({ maxAttempts: 2 }),
  rateLimit({ count: 1, per: 1 }),
  shareWithGrace(1),
  audit(1),
  distinct(),
  trackActivity(new ActivityIndicator()),
  trackError(new ErrorTracker()),
] as const;
single.pipe(...kept); // is Single<number>
texts.pipe(...kept); // is Observable<string>
const steering = [
  skipLast(1),
  pausable(flags),
  pausableBuffered(flags),
  delayWhen(() => flags),
  audit(() => flags),
] as const;
driver.pipe(...steering); // is Driver<number>
const wrapping = [pairwise(), nwise(2), bufferCount(2), batchBy({ maxCount: 2 })] as const;
driver.pipe(...wrapping); // is Driver<[previous: number, current: number][][][]>
const clocked = [timestamp(), timeInterval(), last()] as const;
driver.pipe(...clocked); // is Single<{ value: { value: number; timestamp: number; }; interval: number; }>

declare const users: Driver<{ id: number; name: string }>;
const idOf = (each: { id: number }) => each.id;
const byId = [distinct(idOf), find(idOf), partition(idOf), groupByUntil(idOf, 1)] as const;
users.pipe(byId[0], byId[1]).map((user) => user?.name); // is Driver<string | undefined>
users.pipe(byId[2])[1].map((user) => user.name); // is Driver<string>
users.pipe(byId[3]).flatMap((group) => group.map((user) => user.name)); // is Driver<string>
users.pipe(distinct((user) => user.name)).map((user) => user.id); // is Driver<number>
// @ts-expect-error Numbers have no id.
driver.pipe(byId[0]);

// The element may still be named.
driver.pipe(pairwise<number>()); // is Driver<[previous: number, current: number]>
single.pipe(retryWithBackoff<number>()); // is Single<number>
driver.pipe(pausable<number, Driver<boolean>>(flags)); // is Driver<number>
export const named: (source: Observable<number>) => Observable<number> = retryWithBackoff();
export const inGeneric = <T>(source: Driver<T>): Driver<[T, T]> => source.pipe(shareWithGrace<T>(1), pairwise());
// @ts-expect-error These are not numbers.
texts.pipe(pairwise<number>());
// @ts-expect-error Nor here.
texts.pipe(retryWithBackoff<number>());

users.distinctUntilChanged(areEqual).map((user) => user.id); // is Driver<number>

type Step = { type: 'busy'; on: boolean } | { type: 'done' };
const reduce = (count: number, _: Step) => count + 1;
const done: Step = { type: 'done' };
system(
  0,
  reduce,
  react({ request: (n) => (n > 0 ? { n } : undefined), effects: ({ n }) => Signal.just(done).delay(n) }),
); // is Driver<number>
system(
  0,
  reduce,
  react({ request: (n) => n.toFixed(), effects: (text) => observable.map(() => done).take(text.length) }),
); // is Observable<number>
system(0, reduce, react({ request: (n) => n, effects: async () => done })); // is Observable<number>
system(0, reduce, react({ request: (n) => n, effects: () => Signal.just({ type: 'done' }) })); // is Driver<number>
system(0, reduce, react({ request: (n) => n, effects: () => single.map(() => ({ type: 'done' })) })); // is Observable<number>
react<number, number, Step>({ request: (n) => n, effects: () => Signal.just({ type: 'done' }) })(driver); // is Observable<Step>
// @ts-expect-error The events are not those that `reduce` takes.
system(0, reduce, react({ request: (n) => n, effects: () => texts }));

declare const own: ObserverType<number> & { subscribe(observer: ObserverType<number>): () => void };
observable.multicast(own).refCount(); // is Observable<number>
observable.multicast(new Subject<number>()).refCount(); // is Observable<number>
// @ts-expect-error The subject takes numbers.
texts.multicast(own);

class Loader extends Reactor<'load', Step, number> {
  mutate(): Observable<Step> {
    return Observable.concat([Observable.just({ type: 'busy', on: true }), single.map(() => ({ type: 'done' }))]);
  }
  reduce = reduce;
  protected override transformMutation(steps: Observable<Step>): Observable<Step> {
    return steps.startWith(done);
  }
}
new Loader(0).state; // is Driver<number>
new Loader(0).action; // is PublishRelay<"load">

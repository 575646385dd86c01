import {
  type Driver,
  Maybe,
  Observable,
  PublishSubject,
  ReplaySubject,
  type RxEvent,
  Single,
  type Source,
} from 'elver';
import { z } from 'zod';
import {
  accept,
  completable,
  driver,
  infallible,
  maybe,
  observable,
  scheduler,
  signal,
  single,
  texts,
} from './values.js';

interface Account {
  owner: { name: string; address?: { city: string } | null };
  parent?: Account;
  tags: string[];
}
type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
type Status = { state: 'loading' } | { state: 'loaded'; total: number };

declare const accounts: Observable<Account>;
declare const shapes: Observable<Shape>;
declare const mixed: Observable<string | number | null>;
declare const statuses: Observable<Status>;
declare const bytes: Single<Uint8Array>;
const isText = (value: unknown): value is string => typeof value === 'string';

// Transforming

observable.map((n) => n.toFixed()); // is Observable<string>
observable.map<Status>((total) => ({ state: 'loaded', total })); // is Observable<Status>
accept<Observable<Status>>(observable.map((total) => ({ state: 'loaded', total })));
accept<Driver<'on' | 'off'>>(driver.map((n) => (n ? 'on' : 'off')));
accounts.compactMap(({ owner }) => owner.address?.city); // is Observable<string>
texts.scan(0, (total, text) => total + text.length); // is Observable<number>
texts.scan<string[]>([], (all, text) => [...all, text]); // is Observable<string[]>
texts.scan(false, (isOn) => !isOn); // is Observable<boolean>
texts.scanInto(
  () => new Set<string>(),
  (seen, text) => seen.add(text),
); // is Observable<Set<string>>
observable.reduce(0, (total, n) => total + n, String); // is Observable<string>
observable.toArray(); // is Single<number[]>
texts.enumerated(); // is Observable<[index: number, element: string]>
shapes.groupBy(({ kind }) => kind).map(({ key }) => key); // is Observable<"circle" | "square">
shapes.groupBy(({ kind }) => kind).flatMap((group) => group.toArray()); // is Observable<Shape[]>
observable.buffer({ timeSpan: 100, count: 3, scheduler }); // is Observable<number[]>
observable.window({ count: 3 }); // is Observable<Observable<number>>
observable.materialize(); // is Observable<RxEvent<number>>
observable.materialize().dematerialize(); // is Observable<number>
Observable.of<RxEvent<string>>({ kind: 'completed' }).dematerialize(); // is Observable<string>
texts.decode(); // is Observable<unknown>
bytes.decode(z.object({ free: z.boolean() })); // is Single<{ free: boolean; }>
observable.decode(z.string(), { decoder: (n) => n.toFixed() }); // is Observable<string>
observable.withUnretained(new Date()); // is Observable<[owner: Date, element: number]>
observable.withUnretained(new Date(), (date, n) => date.getTime() > n); // is Observable<boolean>
// @ts-expect-error
observable.dematerialize();
// @ts-expect-error
observable.decode();
// @ts-expect-error
observable.withUnretained('no object');

// Flattening

observable.flatMap((n) => (n > 0 ? texts : Observable.empty())); // is Observable<string>
observable.flatMap((n) => (n > 0 ? texts : single)); // is Observable<string | number>
observable.flatMap(Observable.just); // is Observable<number>
observable.flatMapLatest(async (n) => n.toFixed()); // is Observable<string>
observable.flatMapFirst(() => completable); // is Observable<never>
observable.concatMap(async function* (n) {
  yield n > 0;
}); // is Observable<boolean>
single.flatMap((n) => (n > 0 ? Single.just('') : Single.error('no'))); // is Single<string>
single.flatMapMaybe((n) => (n > 0 ? Maybe.just('') : Maybe.empty())); // is Maybe<string>
single.flatMapCompletable(() => completable); // is Completable
observable.map(() => texts).mergeAll(2); // is Observable<string>
observable.map(async () => '').concatAll(); // is Observable<string>
driver.map(() => signal).switchLatest(); // is Driver<number>
// @ts-expect-error
observable.flatMap((n) => [n]);
// @ts-expect-error
observable.flatMap((n) => n + 1);
// @ts-expect-error
observable.switchLatest();

// Filtering

mixed.filter(isText); // is Observable<string>
mixed.filter((value) => value !== null); // is Observable<string | number>
shapes.filter((shape) => shape.kind === 'circle').map(({ radius }) => radius); // is Observable<number>
mixed.takeWhile(isText); // is Observable<string>
mixed.takeWhile(isText, 'inclusive'); // is Observable<string | number | null>
mixed.single(isText); // is Observable<string>
observable.takeUntil((n) => n > 9, 'inclusive'); // is Observable<number>
observable.first(); // is Single<number | undefined>
observable.ignoreElements(); // is Observable<never>
observable.sample(texts, { defaultValue: 0 }); // is Observable<number>
observable.sample(texts, { defaultValue: null }); // is Observable<number | null>
texts.distinctUntilChanged((a, b) => a.length === b.length); // is Observable<string>
accounts.distinctUntilChangedBy(
  ({ tags }) => tags,
  (a, b) => a.join() === b.join(),
); // is Observable<Account>
accounts.distinctUntilChangedAt('owner.address.city'); // is Observable<Account>
accounts.distinctUntilChangedAt('parent.parent.parent.tags.length'); // is Observable<Account>
shapes.distinctUntilChangedAt('kind'); // is Observable<Shape>
// @ts-expect-error
accounts.distinctUntilChangedAt('owner.nmae');
// @ts-expect-error
accounts.distinctUntilChangedAt('ownr.name');
// @ts-expect-error
accounts.distinctUntilChangedAt('owner.');
// @ts-expect-error
accounts.distinctUntilChangedAt('tags.first');
// @ts-expect-error
shapes.distinctUntilChangedAt('radius');
// @ts-expect-error
observable.takeWhile((n) => n > 0, 'both');

// Combining and recovering

observable.startWith(1, 2); // is Observable<number>
observable.startWith(null); // is Observable<number | null>
observable.startWith('a', null); // is Observable<string | number | null>
statuses.startWith({ state: 'loading' }); // is Observable<Status>
accept<Observable<Status>>(
  observable.map((total) => ({ state: 'loaded' as const, total })).startWith({ state: 'loading' }),
);
observable.toArray().startWith([]); // is Observable<number[]>
observable.concat(texts); // is Observable<string | number>
observable.withLatestFrom(texts); // is Observable<string>
observable.withLatestFrom(texts, (n, text) => text.length > n); // is Observable<boolean>
maybe.ifEmpty('none'); // is Single<string | number>
observable.ifEmptySwitchTo(texts); // is Observable<string | number>
completable.andThen(single); // is Single<number>
completable.andThen(infallible); // is Observable<number>
observable.catch((error) => Observable.just(error)); // is Observable<unknown>
accept<Observable<Status>>(statuses.catch(() => Observable.just({ state: 'loading' })));
accept<Observable<Status>>(statuses.concat(Observable.just({ state: 'loading' })));
observable.concat(Observable.just<void>(undefined)); // is Observable<number | void>
single.catch((error) => Single.error(error)); // is Single<number>
single.catch((error) => {
  throw error;
}); // is Single<number>
statuses.catchAndReturn({ state: 'loading' }); // is Observable<Status>
single.catchAndReturn(undefined); // is Single<number | undefined>
single.retryWhen((errors) => errors.take(3).delay(100)); // is Single<number>
statuses.asDriver({ onErrorJustReturn: { state: 'loading' } }); // is Driver<Status>

// Timing, sharing and looking

observable.debounce(1, scheduler).throttle(1, { latest: false, scheduler }).delay(1).observeOn(scheduler); // is Observable<number>
observable.throttle(1, { latest: undefined, scheduler: undefined }); // is Observable<number>
observable.timeout(1, { other: texts, scheduler }); // is Observable<string | number>
observable.timeout(1, { other: Math.random() > 0.5 ? texts : undefined }); // is Observable<string | number>
observable.share({ replay: 1, scope: 'forever' }); // is Observable<number>
observable.publish().connect(); // is Disposable
infallible.replay(1).refCount(); // is Infallible<number>
observable.multicast(new PublishSubject<number>()).refCount(); // is Observable<number>
observable.multicast(new ReplaySubject(1)).refCount(); // is Observable<number>
observable.multicast(
  () => new PublishSubject(),
  (shared) => Observable.zip([shared, shared.skip(1)]),
); // is Observable<[number, number]>
single.do({ onSuccess: (n) => n.toFixed(), onError() {} }).debug('x', { trimOutput: true }); // is Single<number>
// @ts-expect-error
observable.multicast(new PublishSubject<string>());
// @ts-expect-error
observable.share({ scope: 'always' });

// Leaving

single.value({ signal: AbortSignal.timeout(1) }); // is Promise<number>
maybe.value(); // is Promise<number | undefined>
completable.value(); // is Promise<void>
single.asResult(); // is Infallible<Result<number>>
observable.toReadableStream(); // is ReadableStream<number>
for await (const element of driver) accept<number>(element);
for await (const element of texts.values({ bufferSize: 9, signal: AbortSignal.timeout(1) })) element.trim();

// Operators of one's own

const lengths = (source: Observable<string>) => source.map(({ length }) => length);
const twice = <T>(source: Observable<T>): Observable<T> =>
  source.concat(source).flatMap((each) => Observable.just(each));
const latest = <T>(source: Source<T>): Single<T> => source.asObservable().takeLast(1).asSingle();
const reloading = <T>(load: () => Single<T>): Observable<T> => signal.flatMapLatest(load);
const paired = <A, B>(a: Driver<A>, b: Driver<B>): Driver<[A, B]> => a.withLatestFrom(b, (x, y): [A, B] => [x, y]);
const zipped = <A, B>(a: Observable<A>, b: Single<B>): Observable<[A, B]> => Observable.zip([a, b]);
const merged = <T>(sources: Observable<T>[]): Observable<T> => Observable.merge(sources);
const awaited = <T>(work: () => Promise<T>): Observable<T> => observable.flatMap(work);

texts.pipe(lengths, twice, latest); // is Single<number>
driver.pipe(
  (source) => paired(source, source),
  (pairs) => pairs.map(([first]) => first),
); // is Driver<number>
merged([reloading(() => single), awaited(async () => 1)]); // is Observable<number>
zipped(texts, single); // is Observable<[string, number]>
// @ts-expect-error
observable.pipe(lengths);

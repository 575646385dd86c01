import { BehaviorRelay, BooleanDisposable, Completable, Driver, Infallible, Maybe, Observable, Single } from 'elver';
import { Subject as RxjsSubject, of as rxjsOf } from 'rxjs';
import { accept, completable, driver, infallible, observable, scheduler, signal, single, texts } from './values.js';

declare const stream: ReadableStream<Uint8Array>;
declare const lines: AsyncIterable<string>;

Observable.create<number>(() => {}); // is Observable<number>
Observable.create<number>(() => () => {}); // is Observable<number>
Observable.create<number>((observer) => observable.subscribe(observer)); // is Observable<number>
Single.create<number>((observer) => single.subscribe(observer)); // is Single<number>
Observable.create<void>((observer) => observer.onNext()); // is Observable<void>
Observable.create((observer) => observer.onNext(1)); // is Observable<unknown>
accept<Observable<number>>(Observable.create((observer) => observer.onNext(1)));
accept<Single<string>>(Single.create((observer) => observer.onSuccess('')));

Observable.just(); // is Observable<void>
// @ts-expect-error
Observable.just<number>();
// @ts-expect-error
accept<Observable<number>>(Observable.just());
Observable.just(undefined); // is Observable<undefined>
Observable.just(['a'].at(1)); // is Observable<string | undefined>
Observable.just(1, scheduler); // is Observable<number>
Observable.just<string | null>(null); // is Observable<string | null>
accept<Observable<'on' | 'off'>>(Observable.just('on'));
accept<Driver<{ state: 'on' | 'off' }>>(Driver.just({ state: 'on' }));
Observable.of(1, 'a'); // is Observable<string | number>
Observable.of<number>(1, 2); // is Observable<number>
Observable.of<number[]>([1], [2]); // is Observable<number[]>
Observable.of<[string, number]>(['a', 1]); // is Observable<[string, number]>
accept<Observable<'on' | 'off'>>(Observable.of('on', 'off'));
Observable.fromOptional(new Map<string, Date>().get('')); // is Observable<Date>
Observable.empty(); // is Observable<never>
Observable.never<string>(); // is Observable<string>
Single.error<number>(new Error()); // is Single<number>
Observable.range(0, 3, scheduler); // is Observable<number>
Observable.repeatElement('a'); // is Observable<string>
Observable.generate(
  0,
  (n) => n < 9,
  (n) => n + 1,
  scheduler,
); // is Observable<number>
Observable.interval(100, scheduler); // is Observable<number>
Observable.timer(100, { period: 50, scheduler }); // is Observable<number>
Observable.timer(100, { period: undefined, scheduler: undefined }); // is Observable<number>

Observable.from([1, 2], scheduler); // is Observable<number>
Observable.from<number>([1, 2]); // is Observable<number>
Observable.from<string>(lines); // is Observable<string>
Observable.from(new Map([['a', 1]])); // is Observable<[string, number]>
Observable.from('text'); // is Observable<string>
Observable.from(Promise.resolve(1)); // is Observable<number>
Observable.from(lines); // is Observable<string>
Observable.from(stream); // is Observable<Uint8Array<ArrayBufferLike>>
Observable.from(rxjsOf(1)); // is Observable<number>
Observable.from(new RxjsSubject<string>()); // is Observable<string>
Infallible.from([1, 2]); // is Infallible<number>
Single.from(Promise.resolve('')); // is Single<string>
Completable.from(Promise.resolve('')); // is Completable
Observable.fromPull(lines, async (line) => line.length, { concurrency: 4 }); // is Observable<number>
Completable.fromPull(lines, () => completable); // is Completable
Single.fromAsync((abort) => fetch('/', { signal: abort })); // is Single<Response>
Maybe.fromAsync(async () => ['a'].at(1)); // is Maybe<string>
Completable.fromAsync(async () => 1); // is Completable

Observable.deferred(() => (Math.random() > 0.5 ? observable : texts)); // is Observable<string | number>
Single.deferred(() => (Math.random() > 0.5 ? single : Single.error('no'))); // is Single<number>
Observable.using(
  () => new BooleanDisposable(),
  (resource) => Observable.just(resource.isDisposed),
); // is Observable<boolean>

Observable.merge(observable, texts); // is Observable<string | number>
Observable.merge([observable, texts]); // is Observable<string | number>
Observable.merge(...[observable, observable]); // is Observable<number>
Observable.merge([]); // is Observable<never>
Observable.concat(new Set([single, single])); // is Observable<number>
Observable.amb(observable, Promise.resolve('')); // is Observable<string | number>
Observable.catch([observable, texts]); // is Observable<string | number>
Driver.merge(driver, signal, infallible); // is Driver<number>
Completable.zip([completable, completable]); // is Completable
Completable.zip(completable, completable); // is Completable

Observable.combineLatest([observable, texts]); // is Observable<[number, string]>
Observable.combineLatest([observable, texts] as const); // is Observable<[number, string]>
Observable.combineLatest([observable, texts], (n, text) => text.repeat(n)); // is Observable<string>
Observable.combineLatest([observable, texts], (n) => n); // is Observable<number>
Observable.combineLatest([observable, texts] as const, (n, text) => text.repeat(n)); // is Observable<string>
Observable.combineLatest({ n: observable, text: texts }); // is Observable<{ n: number; text: string; }>
Observable.combineLatest({ n: observable, text: texts }, ({ n, text }) => text.repeat(n)); // is Observable<string>
Observable.combineLatest([]); // is Observable<[]>
Observable.zip([texts, texts, texts, texts, texts, texts, texts, texts, texts, single], (...all) => all[9]); // is Observable<number>
Observable.zip(['a', 'b'].map((text) => Observable.just(text))); // is Observable<string[]>
Observable.zip({} as Record<string, Single<number>>); // is Observable<{ [x: string]: number; }>
Single.zip([single, Promise.resolve('')]); // is Single<[number, string]>
Driver.combineLatest([driver, new BehaviorRelay(true)]); // is Driver<[number, boolean]>
// @ts-expect-error
Observable.combineLatest([observable, texts], (text: string, n: number) => text.repeat(n));
// @ts-expect-error
Observable.zip([observable, 1]);

Observable.combineLatest(observable, texts); // is Observable<[number, string]>
Observable.combineLatest(observable, texts, (n, text) => text.repeat(n)); // is Observable<string>
Observable.combineLatest(observable, texts, single, (n) => n); // is Observable<number>
Observable.zip(texts, observable, driver, (text, n, m) => text.length > n + m); // is Observable<boolean>
Observable.zip(observable, observable, Math.max); // is Observable<number>
Single.zip(single, Promise.resolve('')); // is Single<[number, string]>
Driver.combineLatest(driver, new BehaviorRelay(true), (n, isOn) => (isOn ? n : 0)); // is Driver<number>
// @ts-expect-error
Driver.combineLatest(driver, observable);
// @ts-expect-error
Observable.zip(observable, texts, (text: string, n: number) => text.repeat(n));

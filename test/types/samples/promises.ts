// The compiler enforces each trait's promise.

import {
  BehaviorRelay,
  Completable,
  Driver,
  Infallible,
  Maybe,
  Observable,
  PublishSubject,
  Signal,
  Single,
} from 'elver';
import { accept, completable, driver, infallible, maybe, observable, signal, single } from './values.js';

// No trait passes for one that promises more, or something else.

// @ts-expect-error
accept<Infallible<number>>(observable);
// @ts-expect-error
accept<Driver<number>>(signal);
// @ts-expect-error
accept<Signal<number>>(driver);
// @ts-expect-error
accept<Driver<number>>(infallible);
// @ts-expect-error
accept<Single<number>>(observable);
// @ts-expect-error
accept<Single<number>>(maybe);
// @ts-expect-error
accept<Maybe<number>>(observable);
// @ts-expect-error
accept<Completable>(Maybe.empty());
// @ts-expect-error
accept<Infallible<number>>(single);
// @ts-expect-error
accept<Infallible<number>>(new PublishSubject<number>());
// @ts-expect-error
accept<PromiseLike<number>>(single);

// What may fail does not stay infallible.

infallible.flatMap(() => observable); // is Observable<number>
infallible.flatMap((n) => (n > 0 ? infallible : observable)); // is Observable<number>
infallible.flatMap(async (n) => n + 1); // is Observable<number>
infallible.flatMap((n) => (n > 0 ? driver : signal)); // is Infallible<number>
infallible.timeout(100); // is Observable<number>
driver.timeout(100); // is Observable<number>
// @ts-expect-error
Infallible.merge(infallible, observable);
// @ts-expect-error
Driver.combineLatest([driver, single]);
// @ts-expect-error
Driver.zip({ a: driver, b: observable });
// @ts-expect-error
Signal.deferred(() => observable);
// @ts-expect-error
Infallible.from(Promise.resolve(1));

// What may fail needs a fallback, which must not fail itself.

infallible.asDriver(); // is Driver<number>
new BehaviorRelay('').asDriver(); // is Driver<string>
driver.asSignal(); // is Signal<number>
observable.asDriver({ onErrorJustReturn: 0 }); // is Driver<number>
observable.asDriver({ onErrorJustReturn: null }); // is Driver<number | null>
single.asSignal({ onErrorFallbackTo: Signal.empty() }); // is Signal<number>
maybe.asInfallible({ onErrorRecover: () => driver }); // is Infallible<number>
// @ts-expect-error
observable.asDriver();
// @ts-expect-error
single.asSignal();
// @ts-expect-error
completable.asInfallible();
// @ts-expect-error
infallible.timeout(100).asDriver();
// @ts-expect-error
observable.asDriver({});
// @ts-expect-error
observable.asDriver({ onErrorFallbackTo: observable });
// @ts-expect-error
observable.asInfallible({ onErrorRecover: () => single });

// One-shot traits take only one-shot sources.

// @ts-expect-error
Single.zip([single, maybe]);
// @ts-expect-error
Single.deferred(() => observable);
// @ts-expect-error
Single.from([1, 2]);
// @ts-expect-error
Single.timer(100, { period: 100 });
// @ts-expect-error
Maybe.amb(maybe, infallible);
// @ts-expect-error
Completable.concat(completable, single);
// @ts-expect-error
single.flatMapMaybe(() => observable);
// @ts-expect-error
single.flatMapCompletable(() => maybe);

// `create` hands out only the means to keep the promise.

Single.create<number>(({ onSuccess, onFailure, signal }) => (signal.aborted ? onFailure('gone') : onSuccess(1)));
Maybe.create<number>(({ onSuccess, onError, onCompleted }) => void [onSuccess, onError, onCompleted]);
Completable.create((observer) => observer.onCompleted()); // is Completable
// @ts-expect-error
Single.create<number>((observer) => observer.onCompleted());
// @ts-expect-error
Single.create<number>((observer) => observer.onNext(1));
// @ts-expect-error
Completable.create((observer) => observer.onSuccess(1));
// @ts-expect-error
Infallible.create<number>((observer) => observer.onError('no'));
// @ts-expect-error
Observable.create<number>((observer) => observer.onNext('text'));

// A subscriber handles only what can happen.

// @ts-expect-error
infallible.subscribe({ onNext() {}, onError() {} });
// @ts-expect-error
infallible.subscribe({ next() {}, error() {} });
// @ts-expect-error
driver.drive({ onNext() {}, onError() {} });
// @ts-expect-error
infallible.do({ onError() {} });
// @ts-expect-error
single.subscribe({ onSuccess() {}, onCompleted() {} });
// @ts-expect-error
completable.subscribe({ onSuccess() {} });
// @ts-expect-error
observable.subscribe({ onSuccess() {} });

// A trait's own members are its alone, and a relay cannot end.

// @ts-expect-error
signal.drive(() => {});
// @ts-expect-error
driver.emit(() => {});
// @ts-expect-error
infallible.drive(() => {});
// @ts-expect-error
observable.value();
// @ts-expect-error
new BehaviorRelay(0).onError('no');
// @ts-expect-error
new BehaviorRelay(0).onCompleted();
// @ts-expect-error
new BehaviorRelay(0).value = 1;

// A sequence of a narrow type passes for one of a wider type, an observer the other way round, and a subject neither.

import {
  type AnyObserver,
  BehaviorRelay,
  type Binder,
  type Connectable,
  type Driver,
  type Infallible,
  type Maybe,
  Observable,
  type ObserverType,
  PublishSubject,
  type Signal,
  type Single,
  type Source,
} from 'elver';
import { accept, completable, driver, infallible, maybe, observable, signal, single } from './values.js';

type Wide = number | string;

accept<Observable<Wide>>(observable);
accept<Single<Wide>>(single);
accept<Maybe<Wide>>(maybe);
accept<Infallible<Wide>>(infallible);
accept<Driver<Wide>>(driver);
accept<Signal<unknown>>(signal);
accept<Connectable<Wide>>(observable.publish());
accept<Source<Wide>[]>([observable, single, maybe, completable, infallible, driver, signal]);
accept<Observable<number>>(Observable.empty());
// @ts-expect-error
accept<Observable<1>>(observable);
// @ts-expect-error
accept<Single<string>>(single);
// @ts-expect-error
accept<Driver<1>>(driver);

declare const wideObserver: AnyObserver<Wide>;
declare const wideBinder: Binder<Wide>;
declare const narrowBinder: Binder<1>;

accept<AnyObserver<number>>(wideObserver);
accept<ObserverType<number>>(wideBinder);
observable.bindTo(wideObserver, wideBinder, new BehaviorRelay<Wide>(''), new PublishSubject<number | null>());
// @ts-expect-error
observable.bindTo(narrowBinder);
// @ts-expect-error
observable.subscribe(narrowBinder);
// @ts-expect-error
driver.drive(new BehaviorRelay<1>(1));
// @ts-expect-error
signal.emit((text: string) => text);

accept<Observable<Wide>>(new PublishSubject<number>());
accept<Infallible<Wide>>(new BehaviorRelay(0));
// @ts-expect-error
accept<PublishSubject<Wide>>(new PublishSubject<number>());
// @ts-expect-error
accept<BehaviorRelay<Wide>>(new BehaviorRelay(0));

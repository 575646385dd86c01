// Helpers whose sequences are of a type parameter get results that they can go on using.

import { BehaviorRelay, type Driver, Observable, type Single, type Source } from 'elver';
import { concatMapEager, concatMapLatest } from 'elver/extras';
import { accept, completable, driver, observable, single } from './values.js';

export function withAnySource<S extends Source<number>>(inner: S) {
  observable.flatMap(() => inner); // is Observable<ElementOf<S>>
  observable.flatMapLatest(() => inner); // is Observable<ElementOf<S>>
  observable.flatMapFirst(() => inner); // is Observable<ElementOf<S>>
  observable.concatMap(() => inner); // is Observable<ElementOf<S>>
  observable.pipe(concatMapLatest(() => inner)); // is Observable<ElementOf<S>>
  observable.pipe(concatMapEager(() => inner)); // is Observable<ElementOf<S>>
  observable.pipe(concatMapLatest<number, S>(() => inner)); // is Observable<ElementOf<S>>
  observable.concat(inner); // is Observable<number | ElementOf<S>>
  observable.amb(inner); // is Observable<number | ElementOf<S>>
  observable.catch(() => inner); // is Observable<number | ElementOf<S>>
  observable.timeout(1, { other: inner }); // is Observable<number | ElementOf<S>>
  Observable.merge(inner, inner); // is Observable<ElementOf<S>>
  Observable.concat([inner]); // is Observable<ElementOf<S>>
  Observable.concat<S>([inner]); // is Observable<ElementOf<S>>
  Observable.catch([inner]); // is Observable<ElementOf<S>>
  Observable.deferred(() => inner); // is Observable<ElementOf<S>>
  observable.ifEmptySwitchTo(inner).take(1);
  observable.withLatestFrom(inner, String).take(1);
  completable.andThen(inner).asObservable();
  accept<Observable<number>>(observable.flatMap(() => inner));
}

export function withOneTrait<State extends Driver<number>, Request extends Single<number>>(
  state: State,
  request: Request,
) {
  driver.flatMap(() => state).asObservable();
  single.flatMap(() => request).subscribe();
  single.flatMapMaybe(() => request).value();
}

export function withAnyElement<T>(first: Observable<T>, second: Single<T>) {
  Observable.merge<T>(first, second); // is Observable<T>
  Observable.concat<T | null>([first, Observable.just(null)]); // is Observable<T | null>
}

export function withAnyList<Sources extends Source<number>[]>(...sources: Sources) {
  Observable.merge(...sources); // is Observable<ElementOf<Sources[number]>>
}

export class Store<T> extends BehaviorRelay<T> {
  onEach() {
    return observable.flatMap(() => this).take(1);
  }
}

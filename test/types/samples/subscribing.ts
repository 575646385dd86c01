import {
  AnyObserver,
  AsyncSubject,
  BehaviorRelay,
  BehaviorSubject,
  Binder,
  CompositeDisposable,
  CurrentThreadScheduler,
  type Disposable,
  Disposables,
  DisposeBag,
  Hooks,
  MainScheduler,
  PublishRelay,
  PublishSubject,
  RefCountDisposable,
  ReplayRelay,
  ReplaySubject,
  type Result,
  RxError,
  type RxEvent,
  ScheduledDisposable,
  type Scheduler,
  SerialDisposable,
  SharingScheduler,
  SingleAssignmentDisposable,
} from 'elver';
import { completed, error, next, TestScheduler } from 'elver/testing';
import { accept, completable, driver, infallible, maybe, observable, scheduler, signal, single } from './values.js';

const bag = new DisposeBag(observable.subscribe(), () => {});
const label = { text: '' };
const binder = new Binder(label, (target, n: number) => (target.text = n.toFixed()), scheduler);

// Handlers

observable.subscribe((n) => n.toFixed(), { signal: bag.signal }); // is Disposable
observable.subscribe({
  onNext(element) {
    element; // is number
  },
  onError(cause) {
    cause; // is unknown
  },
  onCompleted() {},
  onDisposed() {},
});
observable.subscribe({ next: (n) => n.toFixed(), error: (cause) => cause, complete() {} });
single.subscribe({ onSuccess: (n) => n.toFixed(), onFailure: (cause) => cause, onDisposed() {} });
maybe.subscribe({ onSuccess: (n) => n.toFixed(), onError: (cause) => cause, onCompleted() {} });
completable.subscribe({ onCompleted() {}, onError: (cause) => cause });
observable.subscribeWith(label, { onNext: (owner, n) => owner.text.repeat(n), onCompleted: (owner) => owner.text });
single.subscribeWith(label, { onSuccess: (owner, n) => owner.text.repeat(n), onFailure: (owner) => owner.text });
driver.subscribeWith(label, (owner, n) => owner.text.repeat(n));
driver.drive(binder, new PublishRelay<number>(), (n) => n.toFixed(), { onNext: (n) => n.toFixed(), onCompleted() {} });
signal.emit(new PublishSubject<number>()).disposedBy(bag);
observable.bindTo(binder, new ReplayRelay<number>(), (n) => n.toFixed());

// Whatever has the three handlers suits every trait.

for (const observer of [binder, new PublishSubject<number>(), new TestScheduler().createObserver<number>()]) {
  observable.subscribe(observer);
  single.subscribe(observer);
  maybe.subscribe(observer);
  completable.subscribe(observer);
  infallible.subscribe(observer);
  driver.drive(observer);
}

// Events

observable.subscribe(
  new AnyObserver((event) => {
    event; // is RxEvent<number>
  }),
);
binder.mapObserver((text: string) => text.length); // is AnyObserver<string>
accept<Binder<number>>(new Binder(label, (target, n) => target.text.repeat(n)));
accept<Binder<number>>(new Binder<number>(label, (_, n) => n.toFixed()));
accept<RxEvent<number>[]>([{ kind: 'next', element: 1 }, { kind: 'error', error: 'no' }, { kind: 'completed' }]);
accept<Result<number>[]>([
  { kind: 'success', value: 1 },
  { kind: 'failure', error: 'no' },
]);
accept<Error>(new RxError('timeout'));
// @ts-expect-error
new RxError('unheardOf');
Hooks.onUnhandledError = (cause) => {
  cause; // is unknown
};
Hooks.recordCallSites = true;

// Subjects and relays

new BehaviorSubject('').value; // is string
new BehaviorRelay<number | null>(null).value; // is number | null
new BehaviorRelay(0).update((n) => n + 1);
new ReplaySubject<string>(2).asObserver(); // is AnyObserver<string>
new AsyncSubject<string>().on({ kind: 'next', element: '' });
new PublishSubject<void>().onNext();
new PublishRelay<void>().accept();
new PublishRelay<string>().map(Number); // is Infallible<number>
// @ts-expect-error
new PublishRelay<string>().accept(1);

// Disposables and schedulers

const serial = new SerialDisposable();
serial.disposable = observable.subscribe();
new SingleAssignmentDisposable().setDisposable(serial);
bag.insert(
  Disposables.create(() => {}, serial),
  new CompositeDisposable(serial),
  new RefCountDisposable(serial).retain(),
);
accept<Disposable>(new ScheduledDisposable(MainScheduler.asyncInstance, bag));
accept<{ unsubscribe(): void; readonly isDisposed: boolean }>(bag);
{
  using _subscription = observable.subscribe();
}

accept<Scheduler[]>([CurrentThreadScheduler.instance, MainScheduler.instance, new TestScheduler()]);
accept<Scheduler>({
  now: 0,
  schedule: (action) => Disposables.create(action),
  scheduleRelative: (_, action) => Disposables.create(action),
  schedulePeriodic: (_, __, action) => Disposables.create(action),
});
SharingScheduler.mock(scheduler, () => infallible.asDriver()); // is Driver<number>

const virtual = new TestScheduler();
virtual.createHotObservable([next(1, 'a'), error(2, 'no'), completed(3)]).map(({ length }) => length); // is Observable<number>
virtual.start(() => single).events; // is Recorded<number>[]

import { CompositeDisposable, type Disposable, Disposables, DisposeBag, Observable, type Source } from 'elver';
import { Action } from 'elver/extras';
import { inspect } from 'elver/inspect';
import { TestScheduler } from 'elver/testing';
import { rx } from 'elver/web';
import { expose } from 'elver/worker';
import { from } from 'rxjs';
import { driver, flag, load, log, lookalike, numbers, optional, relay, signal } from './values.js';

declare const input: HTMLInputElement;
declare const abort: AbortSignal;
declare const options: { signal?: AbortSignal };
declare const scheduler: TestScheduler;
declare const held: Disposable[];
declare const stack: DisposableStack;
declare function watch(signal?: AbortSignal): Disposable;
declare function maybeWatch(): Disposable | undefined;
declare function mount(): DisposeBag;
declare function keep(subscription: Disposable): Disposable;
declare function track<T>(value: T): T;

numbers.subscribe(); // ✗
numbers.subscribeWith(input, log); // ✗
numbers.bindTo(relay); // ✗
driver.drive(new Action(load)); // ✗
signal.emit(log); // ✗
load(1).subscribe({ onSuccess: log }); // ✗
numbers.publish().connect(); // ✗
rx(input).number.subscribe(log); // ✗
rx(input).text.bindTwoWay(null as never); // ✗
numbers.pipe((source) => source.subscribe()); // ✗
numbers.subscribe(log, {}); // ✗
numbers.subscribe(log, { signal: undefined }); // ✗
numbers.subscribe({ onNext: log, ...{ signal: abort } }); // ✗
optional?.subscribe(log); // ✗
flag && numbers.subscribe(log); // ✗
flag ? numbers.subscribe(log) : driver.drive(log); // ✗ ✗
numbers.subscribe(log), log(1); // ✗
numbers.subscribe(log) satisfies Disposable; // ✗
await numbers.subscribe(log); // ✗
watch(); // ✗
maybeWatch(); // ✗
mount(); // ✗
new DisposeBag(numbers.subscribe(log)); // ✗
Disposables.create(numbers.subscribe(log)); // ✗
scheduler.schedulePeriodic(1, 1, () => {}); // ✗
[numbers].forEach((each) => each.subscribe(log)); // ✗
[numbers].map((each) => each.subscribe(log)); // ✗
input.addEventListener('click', () => numbers.subscribe(log)); // ✗
setTimeout(() => numbers.subscribe(log)); // ✗
void numbers.subscribe(() => driver.drive(log)); // ✗
void numbers.subscribe({ onNext: () => driver.drive(log) }); // ✗
new Action(load).execute(1)?.subscribe(log); // ✗

export function generic<S extends Observable<number>>(source: S, any: Source<number>): void {
  source.subscribe(log); // ✗
  any.asObservable().subscribe(log); // ✗
}

export function configure(rowBag: DisposeBag): void {
  driver.drive(relay, log); // ✗
  numbers.subscribe(log).disposedBy(rowBag);
  numbers.subscribe(log, { signal: rowBag.signal });
  rowBag.insert(numbers.subscribe(log));
}

export class Screen {
  readonly disposeBag = new DisposeBag();
  readonly subscription = numbers.subscribe(log);

  start(): Disposable {
    signal.emit(relay, log); // ✗
    return signal.emit(log);
  }
}

void numbers.subscribe(log);
void (flag ? numbers.subscribe(log) : undefined);
numbers.subscribe(log, { signal: abort });
numbers.subscribe(log, options);
numbers.subscribe(log).dispose();
watch(abort);
keep(numbers.subscribe(log));
track(numbers.subscribe(log));
stack.use(numbers.subscribe(log));
held.push(...[numbers].map((each) => each.subscribe(log)));
held.pop();
held[0] ??= numbers.subscribe(log);
new CompositeDisposable().insert(numbers.subscribe(log));
scheduler.scheduleAt(1, () => {});
scheduler.schedule(() => {});
inspect();
expose({ load });
from([1]).subscribe(log);
lookalike.subscribe();
export const created = Observable.create<number>((observer) => numbers.subscribe(observer));
export const start = () => numbers.subscribe(log);
export const testing = new TestScheduler().run(() => numbers.subscribe(log));

[numbers].flatMap((each) => each.subscribe()); // ✗
Array.from([numbers], (each) => each.subscribe()); // ✗
Promise.reject().catch(() => numbers.subscribe()); // ✗
export const collected = Array.from([numbers], (each) => each.subscribe());

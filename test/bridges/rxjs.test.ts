import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { BehaviorRelay, DisposeBag, Observable, PublishSubject, Single } from 'elver';
import * as rxjs from 'rxjs';
import { expect, test, vi } from 'vitest';
import { all } from './support.js';

test('RxJS takes every trait, synchronously, with its ending', () => {
  const heard = (source) => {
    const log = [];
    rxjs
      .from(source)
      .subscribe({ next: (x) => log.push(x), error: (e) => log.push(e), complete: () => log.push('|') })
      .unsubscribe();
    return log;
  };
  expect(heard(Observable.of(1, 2))).toEqual([1, 2, '|']);
  expect(heard(Single.just(1))).toEqual([1, '|']);
  expect(heard(Single.error('offline'))).toEqual(['offline']);
  expect(heard(new BehaviorRelay(1).asDriver())).toEqual([1]);
});

test('Elver takes RxJS in `from`, selectors and combinators', async () => {
  expect(await all(Observable.of(1, 2).concatMap((n) => rxjs.of(n, -n)))).toEqual([1, -1, 2, -2]);
  expect(await all(Observable.zip([rxjs.of(1), new rxjs.BehaviorSubject(2)]).take(1))).toEqual([[1, 2]]);
  await expect(all(Observable.from(rxjs.throwError(() => 'offline')))).rejects.toBe('offline');
});

test('an endless synchronous source stops, in both directions', async () => {
  const finalize = vi.fn();
  expect(await all(Observable.from(rxjs.range(0, Infinity).pipe(rxjs.finalize(finalize))).take(2))).toEqual([0, 1]);
  expect(finalize).toHaveBeenCalledOnce();
  expect(await rxjs.lastValueFrom(rxjs.from(Observable.range(0, Infinity)).pipe(rxjs.take(2)))).toBe(1);
});

test("each library's subjects and subscriptions serve the other", () => {
  const [ours, theirs] = [new PublishSubject(), new rxjs.ReplaySubject()];
  const group = new rxjs.Subscription();
  group.add(ours.subscribe(theirs));
  const seen = [];
  const bag = new DisposeBag(theirs.subscribe((n) => seen.push(n)));
  ours.onNext(1);
  group.unsubscribe();
  bag.dispose();
  expect([seen, ours.hasObservers, theirs.observed]).toEqual([[1], false, false]);
});

const POLYFILLS = {
  package: "require('symbol-observable')",
  unique: "Symbol.observable = Symbol('observable')",
};

test.each([
  'elver rxjs',
  'rxjs elver',
  'package elver rxjs',
  'elver package rxjs',
  'rxjs package elver',
  'unique rxjs elver',
  'elver unique rxjs',
  'rxjs unique elver',
  'elver rxjs unique',
])('elements and disposal cross at once when loaded in the order: %s', async (order) => {
  const program = `
    ${order
      .split(' ')
      .map((name) => POLYFILLS[name] ?? `const ${name} = require('${name}')`)
      .join(';')};
    const [ours, theirs] = [new elver.BehaviorSubject(1), new rxjs.BehaviorSubject(2)];
    const log = [];
    rxjs.from(ours).subscribe((n) => log.push(n)).unsubscribe();
    elver.Observable.from(theirs).subscribe((n) => log.push(n)).dispose();
    console.log(JSON.stringify([log, ours.hasObservers, theirs.observed]));`;
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', program]);
  expect(JSON.parse(stdout)).toEqual([[1, 2], false, false]);
});

import { BehaviorRelay, Driver, MainScheduler, Observable, PublishSubject, Single } from 'elver';
import * as rxjs from 'rxjs';
import { describe, expect, test } from 'vitest';
import { END, listen } from './support.js';

// What a newcomer from RxJS or RxSwift writes by habit either works, or is refused at the call with the remedy.

const source = Observable.of(1, 2);
const handler = () => {};

test.each([
  ['new Observable', () => new Observable(handler), /call create/],
  ['new Single', () => new Single(handler), /call create/],
  ["do with RxJS's names", () => source.do({ next: handler }), /^do: .* onNext, .* has 'next'$/],
  ["do with subscribe's name", () => source.do({ onDisposed: handler }), /^do: .* onDispose, but has 'onDisposed'$/],
  ["bindTo with Swift's label", () => source.bindTo({ to: new BehaviorRelay(0) }), /^bindTo: .* has 'to'$/],
  ['bindTo with a sequence', () => source.bindTo(Driver.never()), /^bindTo: .* accept, .* is a sequence$/],
  ['bindTo with an array', () => source.bindTo([handler]), /^bindTo: .* is an array$/],
  ['a misspelt handler', () => Driver.just(1).drive({ onnext: handler }), /^drive: .* onNext, .* has 'onnext'$/],
  ['options in place of handlers', () => source.subscribe({ signal: undefined }), /^subscribe: .* has 'signal'$/],
  ['a misspelt handler with an owner', () => source.subscribeWith({}, { next: handler }), /^subscribeWith: .* 'next'$/],
  ['a scheduler for options', () => source.throttle(1, MainScheduler.instance), /{ scheduler }, but is a scheduler$/],
  ['a sequence for options', () => source.timeout(1, source), /^timeout: .* named options, but is a sequence$/],
  ['a sequence for a function', () => source.flatMap(source), /a function, but is a sequence$/],
  ['a subject for a number', () => source.take(new PublishSubject()), /but is a sequence$/],
  ["RxJS's sequence for a function", () => source.catch(rxjs.EMPTY), /but is an RxJS sequence$/],
  ['a scheduler for a time', () => source.debounce(MainScheduler.instance, 1), /but is a scheduler$/],
  ['a promise for a function', () => Single.fromAsync(Promise.resolve()), /but is a promise$/],
])('%s', (_, call, message) => {
  expect(call).toThrow(message);
});

test.each(['map', 'filter', 'switchMap', 'first', 'shareReplay', 'tap'])("RxJS's %s in pipe", (name) => {
  expect(() => source.pipe(rxjs[name](handler))).toThrow(/^pipe: a step is an RxJS operator: .*from\(sequence\)$/);
});

test("any other throw from a step of pipe is the step's own", () => {
  const error = new TypeError('mine');
  const step = () => {
    throw error;
  };
  expect(() => source.pipe(step)).toThrow(error);
});

test('handlers may be left undefined, and may stand beside other keys', () => {
  const seen = [];
  source.do({ onNext: undefined }).subscribe({ onNext: undefined });
  source.subscribe({ name: 'mine', onNext: (n) => seen.push(n) });
  expect(seen).toEqual([1, 2]);
});

describe.each(['combineLatest', 'zip'])('%s with separate sources', (name) => {
  const [a, b] = [Observable.of(1, 2), Observable.of('a', 'b')];

  test('gives what it gives for an array', () => {
    const join = (n, letter, flag) => `${n}${letter}${flag}`;
    expect(listen(Observable[name](a, b))).toEqual(listen(Observable[name]([a, b])));
    expect(listen(Observable[name](a, b, a, join))).toEqual(listen(Observable[name]([a, b, a], join)));
    expect(listen(Observable[name](a, b)).at(-2)).toEqual([2, 'b']);
  });

  test('takes a foreign source first', () => {
    expect(listen(Observable[name](rxjs.of(1), Single.just(2), Math.max))).toEqual([2, END]);
  });
});

test('just() emits undefined', () => {
  expect(listen(Observable.just())).toEqual([undefined, END]);
});

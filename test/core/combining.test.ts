import { Observable } from 'elver';
import { completed, next, TestScheduler } from 'elver/testing';
import { expect, test } from 'vitest';
import { boom, END, failed, listen, manual, spans } from './support.js';

const { of, just, empty } = Observable;

test('startWith emits its elements in order, before it subscribes', () => {
  const source = manual();
  expect(listen(of(3).startWith(1, 2))).toEqual([1, 2, 3, END]);
  expect(listen(of(3).startWith())).toEqual([3, END]);
  expect(listen(source.startWith(1, 2).take(2))).toEqual([1, 2, END]);
  expect(source.started).toBe(0);
});

test('concat subscribes to the other source when this one completes', () => {
  const scheduler = new TestScheduler();
  const first = scheduler.createColdObservable([next(10, 'a'), completed(20)]);
  const second = scheduler.createColdObservable([next(10, 'b')]);
  expect(scheduler.start(() => first.concat(second)).events).toEqual([next(210, 'a'), next(230, 'b')]);
  expect([spans(first), spans(second)]).toEqual([[[200, 220]], [[220, 1000]]]);
});

test('withLatestFrom gives the other element, unless it has a selector', () => {
  expect(listen(of(1, 2).withLatestFrom(just(undefined)))).toEqual([undefined, undefined, END]);
  expect(listen(of(1, 2).withLatestFrom(just('x'), (n, latest) => latest + n))).toEqual(['x1', 'x2', END]);
});

test('ifEmpty and ifEmptySwitchTo step in only after an empty completion', () => {
  expect(listen(empty().ifEmpty(undefined))).toEqual([undefined, END]);
  expect(listen(just(undefined).ifEmpty(1))).toEqual([undefined, END]);
  expect(listen(empty().ifEmptySwitchTo(of(1, 2)))).toEqual([1, 2, END]);
  expect(listen(Observable.error(boom).ifEmptySwitchTo(of(1)))).toEqual([failed(boom)]);
});

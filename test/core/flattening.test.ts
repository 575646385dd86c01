import { Completable, Maybe, Observable, Single } from 'elver';
import { completed, next, TestScheduler } from 'elver/testing';
import { describe, expect, test, vi } from 'vitest';
import { boom, END, failed, listen, manual, spans } from './support.js';

const { of, just } = Observable;
const itself = (inner) => inner;

describe.each([
  ['flatMap', (outer) => outer.flatMap(itself)],
  ['flatMapLatest', (outer) => outer.flatMapLatest(itself)],
  ['flatMapFirst', (outer) => outer.flatMapFirst(itself)],
  ['concatMap', (outer) => outer.concatMap(itself)],
  ['mergeAll', (outer) => outer.mergeAll()],
  ['concatAll', (outer) => outer.concatAll()],
  ['switchLatest', (outer) => outer.switchLatest()],
])('%s', (_, flatten) => {
  test('takes inners of any trait', () => {
    const inners = of(Single.just(1), Maybe.empty(), Completable.empty(), just(2));
    expect(listen(flatten(inners))).toEqual([1, 2, END]);
  });

  test('releases a completed outer at once, and completes with its inner', () => {
    const [outer, inner] = [manual(), manual()];
    const heard = listen(flatten(outer));
    outer.send(inner);
    outer.end();
    inner.send(1);
    expect([heard, outer.live]).toEqual([[1], 0]);
    inner.end();
    expect(heard).toEqual([1, END]);
  });

  test('outlives its inners while the outer runs', () => {
    const outer = manual();
    const heard = listen(flatten(outer));
    outer.send(just(1), just(2));
    expect(heard).toEqual([1, 2]);
  });

  test.each([0, 1])('fails with source %i, and releases the other', (index) => {
    const [outer, inner] = [manual(), manual()];
    const heard = listen(flatten(outer));
    outer.send(inner);
    [outer, inner][index].fail(boom);
    expect([heard, outer.live, inner.live]).toEqual([[failed(boom)], 0, 0]);
  });
});

test('concatAll runs each inner when the one before completes', () => {
  const scheduler = new TestScheduler();
  const inner = scheduler.createColdObservable([next(10, 'x'), completed(50)]);
  const { events } = scheduler.start(() => of(inner, inner).concatAll());
  expect(events).toEqual([next(210, 'x'), next(260, 'x'), completed(300)]);
  expect(spans(inner)).toEqual([
    [200, 250],
    [250, 300],
  ]);
});

test('concatMap selects as each element arrives, and drops the waiting inners on disposal', () => {
  const inners = [manual(), manual()];
  const select = vi.fn((index) => inners[index]);
  listen(of(0, 1).concatMap(select)).dispose();
  expect(select).toHaveBeenCalledTimes(2);
  expect(inners.map(({ started }) => started)).toEqual([1, 0]);
});

test('concatMap keeps the order when its selector sends an element', () => {
  const outer = manual();
  const heard = listen(
    outer.concatMap((n) => {
      if (n === 1) outer.send(2);
      return just(n);
    }),
  );
  outer.send(1);
  expect(heard).toEqual([1, 2]);
});

test('concatMap uses a slot that its selector has freed', () => {
  const [outer, first] = [manual(), manual()];
  const heard = listen(outer.concatMap((n) => (n === 1 ? first : (first.end() ?? just(n)))));
  outer.send(1, 2);
  expect(heard).toEqual([2]);
});

test('flatMapFirst does not call its selector for the elements that it drops', () => {
  const select = vi.fn(Observable.never);
  listen(of(1, 2, 3).flatMapFirst(select));
  expect(select.mock.calls).toEqual([[1]]);
});

test.each(['flatMap', 'flatMapLatest'])(
  '%s does not start an inner whose selector disposed the subscription',
  (name) => {
    const [outer, inner] = [manual(), manual()];
    const heard = listen(outer[name](() => heard.dispose() ?? inner));
    outer.send(1);
    expect(inner.started).toBe(0);
  },
);

test('flatMapLatest waits for the new inner if the old one completes during the switch', () => {
  const [outer, old, fresh] = [manual(), manual(), manual()];
  const heard = listen(outer.flatMapLatest((n) => (n === 1 ? old : (old.end() ?? fresh))));
  outer.send(1, 2);
  outer.end();
  fresh.send('x');
  expect(heard).toEqual(['x']);
});

import { Driver, Infallible, MainScheduler, Observable, PublishSubject, Single } from 'elver';
import { TestScheduler } from 'elver/testing';
import { describe, expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { END, failed, listen, manual, rxError, throwing } from './support.js';

const { just, never } = Observable;
const MAX_DEPTH = 1200;
const TOO_DEEP = failed(rxError('overflow', `A chain may be at most ${MAX_DEPTH} stages deep`));

const fold = (seed, length, step) => Array.from({ length }).reduce(step, seed);
const deepen = (source, stages) => fold(source, stages, (chain) => chain.take(9));

describe('the depth of a chain', () => {
  test.each([
    ['nothing', 0, just(1)],
    ['a run of maps', 1, just(1).map(Number).map(Number)],
    ['flatMap', 1, just(0).flatMap(() => just(1))],
    ['share', 1, just(1).share()],
    ['withLatestFrom', 1, just(0).withLatestFrom(just(1))],
    [
      'multicast with a selector',
      2,
      just(1).multicast(
        () => new PublishSubject(),
        (shared) => shared,
      ),
    ],
    [
      'groupBy',
      3,
      just(1)
        .groupBy(Number)
        .map(({ key }) => key),
    ],
    ["an Infallible's promise", 0, Infallible.just(1).asObservable()],
    ["a Driver's share", 0, Driver.just(1).asObservable()],
    ["do and a Single's promise", 1, Single.just(1).do({}).asObservable()],
  ])('counts %s as %i', (_, stages, source) => {
    expect(listen(deepen(source, MAX_DEPTH - stages))).toEqual([1, END]);
    expect(listen(deepen(source, MAX_DEPTH - stages + 1))).toEqual([TOO_DEEP]);
  });

  test("does not grow with a fold of a Driver's concat", () => {
    expect(listen(fold(Driver.just(1), 2 * MAX_DEPTH, (chain) => chain.concat(Driver.empty())))).toEqual([1, END]);
  });

  test.each([
    ['near the top', 1, false],
    ['deep down, if it is running already', 300, true],
  ])("leaves a Driver's concat shared %s", (_, depth, startsFirst) => {
    const source = manual();
    const link = source.asDriver({ onErrorJustReturn: 0 }).startWith(1);
    const chain = deepen(link.asObservable().concat(never()), depth);
    const [first, second] = startsFirst ? [link, chain] : [chain, link];
    listen(first);
    source.send(2);
    expect(listen(second)).toEqual([2]);
  });

  test("leaves a Driver's other operators shared at any depth", () => {
    const link = Driver.never().startWith(1).map(Math.random);
    expect(listen(deepen(link.asObservable().concat(never()), 300))).toEqual(listen(link));
  });
});

describe('subscribeOn stops an endless source, which would never let its scheduler run', () => {
  function countSent(scheduler) {
    const counter = { sent: 0 };
    const endless = Observable.create((observer) => {
      while (!observer.isDisposed && counter.sent < 1000) observer.onNext(counter.sent++);
    });
    listen(endless.subscribeOn(scheduler).take(200));
    return counter;
  }

  test('at once in real time', () => {
    expect(countSent(MainScheduler.instance)).toEqual({ sent: 200 });
  });

  test('after a hundred unheard elements in virtual time', () => {
    const scheduler = new TestScheduler();
    const counter = countSent(scheduler);
    scheduler.start();
    expect(counter).toEqual({ sent: 301 });
  });
});

test("a handler's RangeError is not mistaken for a stack overflow", () => {
  const error = new RangeError('mine');
  just(1).subscribe(throwing(error));
  expect(takeReported()).toEqual([error]);
});

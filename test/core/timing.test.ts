import { MainScheduler, Observable } from 'elver';
import { completed, error, next, TestScheduler } from 'elver/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { boom, END, failed, listen, manual, rxError, spans } from './support.js';

describe('without a scheduler, on the platform’s timers', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  const oneThenTwo = () => Observable.never().startWith(1, 2);

  test.each([
    ['timer', () => Observable.timer(100), [], [0, END]],
    ['timer with a period', () => Observable.timer(50, { period: 50 }), [0], [0, 1]],
    ['interval', () => Observable.interval(50), [0], [0, 1]],
    ['debounce', () => oneThenTwo().debounce(100), [], [2]],
    ['throttle', () => oneThenTwo().throttle(100), [1], [1, 2]],
    ['delay', () => oneThenTwo().delay(100), [], [1, 2]],
    ['delaySubscription', () => oneThenTwo().delaySubscription(100), [], [1, 2]],
    ['takeFor', () => oneThenTwo().takeFor(100), [1, 2], [1, 2, END]],
    ['skipFor', () => Observable.interval(50).skipFor(75), [], [1]],
    ['buffer', () => oneThenTwo().buffer({ timeSpan: 100 }), [], [[1, 2]]],
    [
      'timeout',
      () => Observable.never().timeout(100),
      [],
      [failed(rxError('timeout', 'timeout: no event for 100 ms'))],
    ],
  ])('%s counts milliseconds', (_, make, before, after) => {
    const heard = listen(make());
    vi.advanceTimersByTime(99);
    expect(heard).toEqual(before);
    vi.advanceTimersByTime(1);
    expect(heard).toEqual(after);
    heard.dispose();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('observeOn and subscribeOn act at once', () => {
    expect(listen(Observable.of(1, 2).observeOn().subscribeOn())).toEqual([1, 2, END]);
  });

  test('delay sends a burst from one timer', () => {
    const heard = listen(Observable.of(1, 2, 3).delay(10));
    vi.advanceTimersToNextTimer();
    expect(heard).toEqual([1, 2, 3, END]);
  });

  test('delay(0) in a feedback loop yields to the event loop', () => {
    const source = manual();
    const heard = listen(source.delay(0), (n) => n < 5 && source.send(n + 1));
    source.send(1);
    vi.advanceTimersToNextTimer();
    expect(heard).toEqual([1]);
    vi.runAllTimers();
    expect(heard).toEqual([1, 2, 3, 4, 5]);
  });
});

test('throttle with latest: false drops what comes too soon', () => {
  const scheduler = new TestScheduler();
  const source = scheduler.createHotObservable([
    next(210, 1),
    next(250, 2),
    next(310, 3),
    next(320, 4),
    completed(330),
  ]);
  const { events } = scheduler.start(() => source.throttle(100, { latest: false, scheduler }));
  expect(events).toEqual([next(210, 1), next(310, 3), completed(330)]);
  expect(spans(source)).toEqual([[200, 330]]);
});

test('timeout releases the source before it subscribes to the other', () => {
  const [scheduler, log] = [new TestScheduler(), []];
  const [source, other] = [manual('source', log), manual('other', log)];
  listen(source.timeout(100, { other, scheduler }));
  scheduler.advanceTo(100);
  expect(log).toEqual(['source subscribed', 'source released', 'other subscribed']);
});

test('observeOn delivers an error after the elements before it', () => {
  const scheduler = new TestScheduler();
  const source = scheduler.createHotObservable([next(210, 1), next(210, 2), error(210, boom)]);
  const { events } = scheduler.start(() => source.observeOn(scheduler));
  expect(events).toEqual([next(211, 1), next(212, 2), error(213, boom)]);
  expect(spans(source)).toEqual([[200, 210]]);
});

test('observeOn never nests deliveries, even on a scheduler that acts at once', () => {
  const [source, log] = [manual(), []];
  listen(source.observeOn(MainScheduler.instance), (n) => {
    if (n === 1) source.send(2);
    log.push(n);
  });
  source.send(1);
  expect(log).toEqual([1, 2]);
});

test('subscribeOn falls silent at once, and releases its source in one later action', () => {
  const [scheduler, source] = [new TestScheduler(), manual()];
  const schedule = vi.spyOn(scheduler, 'schedule');
  const heard = listen(source.subscribeOn(scheduler));
  expect(source.started).toBe(0);
  scheduler.advanceBy(1);
  source.end();
  expect([heard, source.live]).toEqual([[END], 0]);
  scheduler.advanceBy(1);
  expect(schedule).toHaveBeenCalledTimes(2);
});

test.each([
  ['subscribeOn', (source, scheduler) => source.subscribeOn(scheduler)],
  ['delaySubscription', (source, scheduler) => source.delaySubscription(10, scheduler)],
])('%s never subscribes if it is disposed first', (_, apply) => {
  const [scheduler, source] = [new TestScheduler(), manual()];
  listen(apply(source, scheduler)).dispose();
  scheduler.start();
  expect(source.started).toBe(0);
});

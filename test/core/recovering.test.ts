import { Observable } from 'elver';
import { completed, error, next, TestScheduler } from 'elver/testing';
import { describe, expect, test, vi } from 'vitest';
import { bang, boom, END, failed, listen, manual, spans, throwing } from './support.js';

const { just, empty } = Observable;

/** Fails with 1, 2 and so on for its first `failures` subscribers, and then emits `'ok'`. */
function flaky(failures) {
  let attempts = 0;
  return Observable.deferred(() => (++attempts > failures ? just('ok') : Observable.error(attempts)));
}

describe('catch', () => {
  test('passes the error to its handler', () => {
    expect(listen(Observable.error(boom).catch(just))).toEqual([boom, END]);
  });

  test('does not catch what its own handler throws or returns', () => {
    expect(listen(Observable.error(boom).catch(throwing(bang)))).toEqual([failed(bang)]);
    expect(listen(Observable.error(boom).catch(() => Observable.error(bang)))).toEqual([failed(bang)]);
  });

  test('catches what an earlier handler throws', () => {
    expect(listen(Observable.error(boom).catch(throwing(bang)).catch(just))).toEqual([bang, END]);
  });

  test('leaves a completion alone', () => {
    const handler = vi.fn();
    expect(listen(empty().catch(handler))).toEqual([END]);
    expect(handler).not.toHaveBeenCalled();
  });
});

describe('retry', () => {
  test('has no limit by default', () => {
    const scheduler = new TestScheduler();
    const source = scheduler.createColdObservable([next(10, 'x'), error(300, boom)]);
    expect(scheduler.start(() => source.retry()).events).toEqual([next(210, 'x'), next(510, 'x'), next(810, 'x')]);
    expect(spans(source)).toEqual([
      [200, 500],
      [500, 800],
      [800, 1000],
    ]);
  });

  test.each([
    [0, [END]],
    [2, [failed(2)]],
    [3, ['ok', END]],
  ])('makes at most %i attempts', (maxAttempts, expected) => {
    expect(listen(flaky(2).retry(maxAttempts))).toEqual(expected);
  });
});

describe('retryWhen', () => {
  test('gives the trigger each error', () => {
    const seen = [];
    expect(listen(flaky(3).retryWhen((errors) => errors.map((each) => seen.push(each))))).toEqual(['ok', END]);
    expect(seen).toEqual([1, 2, 3]);
  });

  test('heeds the trigger only after a failure, and releases each failed attempt first', () => {
    const [source, trigger] = [manual(), manual()];
    const heard = listen(source.retryWhen(() => trigger));
    trigger.send('too early');
    source.fail(boom);
    expect([source.started, source.live]).toEqual([1, 0]);
    trigger.send('now', 'too late');
    expect([source.started, source.live]).toEqual([2, 1]);
    heard.dispose();
    expect([heard, source.live, trigger.live]).toEqual([[], 0, 0]);
  });

  test.each([
    ['error', error(250, bang), error(250, bang)],
    ['completion', completed(250), completed(250)],
    ['early error', error(210, bang), error(220, bang)],
    ['early completion', completed(210), completed(220)],
  ])("ends with the trigger's %s once the attempt has failed", (_, ending, expected) => {
    const scheduler = new TestScheduler();
    const source = scheduler.createColdObservable([error(20, boom)]);
    const trigger = scheduler.createHotObservable([ending]);
    expect(scheduler.start(() => source.retryWhen(() => trigger)).events).toEqual([expected]);
    expect([spans(source), spans(trigger)]).toEqual([[[200, 220]], [[200, ending.time]]]);
  });

  test('fails, without subscribing, if the trigger cannot be made', () => {
    const source = manual();
    expect([listen(source.retryWhen(throwing(boom))), source.started]).toEqual([[failed(boom)], 0]);
  });
});

test('retryWhen does not nest the errors of attempts that fail as they are subscribed', () => {
  const [source, order] = [manual(), []];
  const attempts = [Observable.error(2), Observable.error(1), source];
  const logging = (errors) => errors.do({ afterNext: (each) => order.push(each) }).take(2);
  listen(Observable.deferred(() => attempts.pop()).retryWhen(logging));
  source.fail(0);
  expect(order).toEqual([0, 1]);
});

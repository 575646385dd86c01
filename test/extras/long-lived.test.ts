import { BehaviorRelay, MainScheduler, Observable, PublishSubject, Single } from 'elver';
import { Action, cache, retryWithBackoff } from 'elver/extras';
import { TestScheduler } from 'elver/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';
import { boom, trace } from './support.js';

describe('retryWithBackoff', () => {
  /** Each attempt follows the next of `scripts`. */
  const retrying = (scripts, options) =>
    trace((cold) => Observable.deferred(() => cold(scripts.shift())).pipe(retryWithBackoff(options)));

  test('resetOnSuccess starts the count and the waits afresh at each element', () => {
    const scripts = () => ['0:#1', '0:a 0:#2', '0:b 0:#3', '0:#4', '0:#5'];
    expect(retrying(scripts(), { delay: 10, resetOnSuccess: true })).toBe('10:a 20:b 50:#5');
    expect(retrying(scripts(), { delay: 10 })).toBe('10:a 30:b 30:#3');
  });

  test("one subscription's element does not reset another's count", () => {
    const scripts = ['5:a 15:a 25:a 35:a', '0:#1', '0:#2', '0:#3'];
    const events = trace((cold) => {
      const feed = Observable.deferred(() => cold(scripts.shift()));
      const retried = feed.pipe(retryWithBackoff({ delay: 10, resetOnSuccess: true }));
      return Observable.merge([retried.ignoreElements(), retried]);
    });
    expect(events).toBe('30:#3');
  });

  test('minDelay lengthens a wait, whatever maxDelay and jitter say, and never shortens one', () => {
    const minDelay = ({ message }) => ({ busy: 500, soon: 1 })[message];
    expect(retrying(['0:#busy', '0:a'], { delay: 10, maxDelay: 20, jitter: true, minDelay })).toBe('500:a');
    expect(retrying(['0:#soon', '0:#other', '0:a'], { delay: 10, minDelay })).toBe('30:a');
  });

  test('a faulty minDelay is named', () => {
    expect(retrying(['0:#lost'], { minDelay: boom })).toBe('0:#boom');
    expect(retrying(['0:#lost'], { minDelay: () => Number.NaN })).toBe('0:#argumentOutOfRange');
    expect(() => retryWithBackoff({ minDelay: 100 })).toThrow('retryWithBackoff: minDelay must be a function');
    expect(() => retryWithBackoff({ resetOnSuccess: 'yes' })).toThrow('resetOnSuccess must be true or false');
  });
});

describe('cache', () => {
  function runsAfter({ monotonic, wall }, scheduler) {
    onTestFinished(() => vi.restoreAllMocks());
    const clocks = [vi.spyOn(performance, 'now').mockReturnValue(0), vi.spyOn(Date, 'now').mockReturnValue(0)];
    let runs = 0;
    const token = Single.deferred(() => Single.just(++runs)).pipe(cache({ ttl: 1000, scheduler }));
    token.subscribe();
    clocks[0].mockReturnValue(monotonic);
    clocks[1].mockReturnValue(wall);
    token.subscribe();
    return runs;
  }

  test('in real time, expires when either clock says so', () => {
    expect(runsAfter({ monotonic: 999, wall: 999 })).toBe(1);
    expect(runsAfter({ monotonic: 1, wall: 1000 })).toBe(2);
    expect(runsAfter({ monotonic: 1000, wall: -5000 })).toBe(2);
    expect(runsAfter({ monotonic: 1, wall: 1000 }, MainScheduler.instance)).toBe(2);
  });

  test('in virtual time, ignores the wall clock', () => {
    const scheduler = new TestScheduler();
    expect(runsAfter({ monotonic: 0, wall: 5000 }, scheduler)).toBe(1);
    expect(scheduler.run(() => runsAfter({ monotonic: 0, wall: 5000 }))).toBe(1);
  });
});

describe("Action's execute", () => {
  function hear(run) {
    const events = [];
    run.materialize().subscribe((event) => events.push(event.element ?? event.error ?? event.kind));
    return events;
  }

  test('replays its own run to early and late subscribers, and runs the work once', () => {
    const runs = [];
    const action = new Action(() => runs[runs.push(new PublishSubject()) - 1]);
    const run = action.execute();
    runs[0].onNext(1);
    const early = hear(run);
    run.subscribe().dispose();
    runs[0].onNext(2);
    runs[0].onCompleted();
    action.execute();
    runs[1].onNext(3);
    expect([early, hear(run)]).toEqual(Array(2).fill([1, 2, 'completed']));
    expect([runs.length, run.constructor]).toEqual([2, Observable]);
    action.dispose();
  });

  test('gives undefined while disabled, running or disposed', () => {
    const enabled = new BehaviorRelay(false);
    const action = new Action(Observable.never, { enabled });
    expect(action.execute()).toBeUndefined();
    enabled.accept(true);
    const events = hear(action.execute());
    expect(action.execute()).toBeUndefined();
    action.dispose();
    expect(action.execute()).toBeUndefined();
    expect(events).toMatchObject([{ code: 'disposed' }]);
  });

  test('an error is unhandled only if nobody hears it', () => {
    const action = new Action((reply) => reply);
    const [first, second] = [new PublishSubject(), new PublishSubject()];
    const heard = hear(action.execute(first));
    first.onError('heard');
    const ignored = action.execute(second);
    second.onError('lost');
    expect([heard, takeReported(), hear(ignored)]).toEqual([['heard'], ['lost'], ['lost']]);
  });

  test('the action is free by the time a run ends', async () => {
    const action = new Action(async (n) => n);
    const runs = Observable.of(1, 2, 3).concatMap((n) => Observable.deferred(() => action.execute(n)));
    expect(await runs.toArray().value()).toEqual([1, 2, 3]);
  });

  test('an endless run keeps no elements once its result is dropped, and its subscribers go on', async () => {
    const feed = new PublishSubject();
    const action = new Action(() => feed);
    let count = 0;
    const subscription = action.execute().subscribe(() => count++);
    const element = new WeakRef({});
    feed.onNext(element.deref());
    await vi.waitUntil(() => gc() || !element.deref(), { interval: 5, timeout: 10_000 });
    feed.onNext({});
    expect(count).toBe(2);
    subscription.dispose();
    action.dispose();
  });
});

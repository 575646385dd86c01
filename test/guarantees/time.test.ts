import { CurrentThreadScheduler, MainScheduler, Observable, PublishSubject } from 'elver';
import { audit, batchBy, rateLimit, retryWithBackoff } from 'elver/extras';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { listen } from './support/kit.js';
import { STREAMS } from './support/traits.js';

// The fake timers are installed after Elver has been imported. Like real ones, they fire at once if asked for too long.

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const DAYS_60 = 60 * 24 * 3600 * 1000;

/** Each says nothing for `ms`, and then something, given a source that emits 1 and stays open. */
const WAITS = Object.entries({
  timer: (source, ms) => source.constructor.timer(ms),
  interval: (source, ms) => source.constructor.interval(ms),
  debounce: (source, ms) => source.debounce(ms),
  throttle: (source, ms) => source.startWith(0).throttle(ms).skip(1),
  delay: (source, ms) => source.delay(ms),
  delaySubscription: (source, ms) => source.delaySubscription(ms),
  timeout: (source, ms) => source.ignoreElements().timeout(ms),
  takeFor: (source, ms) => source.ignoreElements().takeFor(ms),
  buffer: (source, ms) => source.buffer({ timeSpan: ms }),
  window: (source, ms) => source.window({ timeSpan: ms }).skip(1),
  audit: (source, ms) => source.pipe(audit(ms)),
  batchBy: (source, ms) => source.pipe(batchBy({ maxWait: ms })),
  rateLimit: (source, ms) =>
    source
      .startWith(0)
      .pipe(rateLimit({ count: 1, per: ms }))
      .skip(1),
  retryWithBackoff: (_, ms) => Observable.error('failure').pipe(retryWithBackoff({ maxAttempts: 2, delay: ms })),
});

const hasSpoken = ({ elements, ending }) => elements.length > 0 || ending !== undefined;

describe.each(WAITS)('%s', (_, wait) => {
  const start = ({ Class }, ms) => listen(wait(Class.never().startWith(1), ms));

  test.each([100, 2 ** 31, DAYS_60])('waits exactly %i ms, though the system clock is changed', (ms) => {
    for (const trait of STREAMS) {
      const heard = start(trait, ms);
      vi.setSystemTime(Date.now() + 2 * DAYS_60);
      vi.advanceTimersByTime(ms - 1);
      expect(hasSpoken(heard), trait.name).toBe(false);
      vi.advanceTimersByTime(1);
      expect(hasSpoken(heard), trait.name).toBe(true);
      heard.subscription.dispose();
    }
  });

  test.each([DAYS_60, Infinity])('can be cancelled far into a wait of %d ms', (ms) => {
    for (const trait of STREAMS) {
      const heard = start(trait, ms);
      vi.advanceTimersByTime(DAYS_60 - 1);
      heard.subscription.dispose();
      expect([hasSpoken(heard), vi.getTimerCount()], trait.name).toEqual([false, 0]);
    }
  });
});

test('skipFor waits longer than a timer can', () => {
  const subject = new PublishSubject();
  const heard = listen(subject.skipFor(DAYS_60));
  vi.advanceTimersByTime(DAYS_60 - 1);
  subject.onNext('early');
  vi.advanceTimersByTime(1);
  subject.onNext('in time');
  subject.onCompleted();
  expect(heard.elements).toEqual(['in time']);
});

describe.each([
  ['the main scheduler', MainScheduler.instance],
  ['the asynchronous scheduler', MainScheduler.asyncInstance],
  ['the trampoline', CurrentThreadScheduler.instance],
])('interval on %s', (_, scheduler) => {
  /** The times of the first `count` ticks. `work` says how long the handler of each tick keeps the thread busy. */
  function tickTimes(period, count, work = () => 0) {
    let stalled = 0;
    const fakeNow = performance.now.bind(performance);
    const now = vi.spyOn(performance, 'now').mockImplementation(() => fakeNow() + stalled);
    const start = performance.now();
    const times = [];
    Observable.interval(period, scheduler)
      .take(count)
      .subscribe((tick) => {
        times.push(performance.now() - start);
        stalled += work(tick);
      });
    vi.runAllTimers();
    now.mockRestore();
    return times;
  }

  test.each([10, 16.4, 1000 / 60])('aims tick n at n times a period of %d', (period) => {
    for (const [index, time] of tickTimes(period, 2000).entries()) {
      expect(Math.abs(time - (index + 1) * period)).toBeLessThan(1);
    }
  });

  test('makes up for timers that are late', () => {
    expect(tickTimes(100, 1000, () => 3).at(-1)).toBe(100_003);
  });

  test('leaves out the ticks that a stall overran', () => {
    expect(tickTimes(100, 4, (tick) => (tick === 0 ? 1050 : 0))).toEqual([100, 1250, 1300, 1400]);
  });
});

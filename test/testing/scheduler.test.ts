import { Observable, Single } from 'elver';
import { completed, error, HistoricalScheduler, next, TestScheduler, VirtualTimeScheduler } from 'elver/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';

const boom = new Error('boom');
function explode() {
  throw boom;
}

describe('the clock', () => {
  test('runs actions by time, ties in order of scheduling, and leaves out the cancelled', () => {
    const plans = fc.array(fc.record({ time: fc.nat(20), isCancelled: fc.boolean() }), { maxLength: 60 });
    const property = fc.property(plans, (plan) => {
      const scheduler = new VirtualTimeScheduler();
      const ran = [];
      for (const [index, { time, isCancelled }] of plan.entries()) {
        const job = scheduler.scheduleAt(time, () => ran.push([scheduler.clock, index]));
        if (isCancelled) job.dispose();
      }
      scheduler.start();
      const kept = plan.flatMap(({ time, isCancelled }, index) => (isCancelled ? [] : [[time, index]]));
      expect(ran).toEqual(kept.sort(([a], [b]) => a - b));
    });
    fc.assert(property, { seed: 1 });
  });

  test('advances up to and including a time', () => {
    const scheduler = new TestScheduler({ initialClock: 5 });
    const ran = [];
    for (const time of [10, 11]) scheduler.scheduleAt(time, () => ran.push(time));
    scheduler.advanceTo(10);
    expect(ran).toEqual([10]);
    scheduler.advanceBy(7);
    expect([ran, scheduler.clock, scheduler.now]).toEqual([[10, 11], 17, 17]);
  });

  test('runs what a sleep made overdue at the later time', () => {
    const scheduler = new TestScheduler();
    const ran = [];
    scheduler.scheduleAt(10, () => ran.push(scheduler.clock));
    scheduler.sleep(50);
    expect(ran).toEqual([]);
    scheduler.start();
    expect(ran).toEqual([50]);
  });

  test('stops after the current action, and can go on', () => {
    const scheduler = new TestScheduler();
    const ran = [];
    scheduler.stop();
    scheduler.scheduleAt(10, () => scheduler.stop());
    scheduler.scheduleAt(10, () => ran.push('later'));
    scheduler.advanceTo(99);
    expect([scheduler.clock, ran]).toEqual([10, []]);
    scheduler.start();
    expect(ran).toEqual(['later']);
  });

  test('never reaches an infinite wait', () => {
    const scheduler = new TestScheduler();
    const job = scheduler.scheduleRelative(Infinity, explode);
    scheduler.start();
    expect([job.isDisposed, scheduler.clock]).toEqual([false, 0]);
    job.dispose();
  });

  test.each([
    [true, [next(201, 'a'), next(202, 'b'), completed(203)]],
    [false, [next(200, 'a'), next(200, 'b'), completed(200)]],
  ])('simulateProcessingDelay: %s', (simulateProcessingDelay, expected) => {
    const scheduler = new TestScheduler({ simulateProcessingDelay });
    expect(scheduler.start(() => Observable.from(['a', 'b'], scheduler)).events).toEqual(expected);
  });

  test.each([
    ['start', 1],
    ['advanceBy', 0],
  ])('%s gives up on a run without end', (method, period) => {
    const scheduler = new VirtualTimeScheduler();
    const job = scheduler.schedulePeriodic(0, period, () => {});
    expect(() => scheduler[method](1)).toThrow(`${method}: no end in sight`);
    job.dispose();
  });

  test.each([
    [(s) => s.advanceTo(-1), 'advanceTo: the clock cannot move from 0 to -1'],
    [(s) => s.advanceBy(Infinity), 'advanceBy: the clock cannot move'],
    [(s) => s.advanceTo('5'), 'advanceTo: time must be a number'],
    [(s) => s.sleep(-1), 'sleep: the clock cannot move'],
    [(s) => s.scheduleAt(Number.NaN, explode), 'scheduleAt: time must be'],
    [(s) => s.scheduleAt(1), 'scheduleAt: action must be a function'],
    [(s) => s.run(), 'run: action must be a function'],
    [(s) => s.createHotObservable('-a|'), 'createHotObservable: records must be an array'],
    [(s) => s.createColdObservable([next(1, 1), 2]), 'createColdObservable: records[1] must be a record'],
    [(s) => s.start(Observable.never()), 'start: create must be a function'],
    [(s) => s.start(() => 5), "start: create's result must be"],
    [(s) => s.start(() => Observable.never(), { created: 300 }), 'created (300), subscribed (200) and disposed (1000)'],
    [() => new TestScheduler(0), 'TestScheduler: options must be an object'],
    [() => new HistoricalScheduler({ initialClock: new Date('never') }), 'initialClock must be a finite time'],
  ])('refuses %s', (call, message) => {
    expect(() => call(new TestScheduler())).toThrow(message);
  });
});

describe('what an action throws', () => {
  test('comes out of the call that moves the clock, which stays usable', () => {
    const scheduler = new TestScheduler();
    const ran = [];
    scheduler.scheduleAt(10, explode);
    scheduler.scheduleAt(20, () => ran.push(20));
    expect(() => scheduler.advanceTo(30)).toThrow(boom);
    expect([scheduler.clock, ran]).toEqual([10, []]);
    scheduler.advanceTo(30);
    expect(ran).toEqual([20]);
  });

  test('comes out of start, if create throws it', () => {
    expect(() => new TestScheduler().start(explode)).toThrow(boom);
  });

  test("does not leave start's subscription open", () => {
    const scheduler = new TestScheduler();
    const source = scheduler.createHotObservable([]);
    scheduler.scheduleAt(300, explode);
    expect(() => scheduler.start(() => source)).toThrow(boom);
    expect(source.subscriptions).toEqual([{ subscribe: 200, unsubscribe: 300 }]);
  });

  test('says so if the action moves the clock itself', () => {
    const scheduler = new TestScheduler();
    scheduler.scheduleAt(1, () => scheduler.advanceBy(1));
    expect(() => scheduler.start()).toThrow('advanceBy: the clock is already being moved');
  });

  test('is reported, as on any scheduler, if the code under test scheduled it', () => {
    const scheduler = new TestScheduler();
    scheduler.scheduleRelative(5, explode);
    scheduler.start();
    expect(takeReported()).toEqual([boom]);
  });
});

describe('sources and observers', () => {
  test('a hot source is heard only between subscription and disposal', () => {
    const scheduler = new TestScheduler();
    const source = scheduler.createHotObservable([200, 201, 1000, 1001].map((time) => next(time, time)));
    expect(scheduler.start(() => source).events).toEqual([next(201, 201), next(1000, 1000)]);
    expect(source.subscriptions).toEqual([{ subscribe: 200, unsubscribe: 1000 }]);
  });

  test('a cold source plays anew for each subscriber', () => {
    const scheduler = new TestScheduler();
    const source = scheduler.createColdObservable([next(10, 'a'), error(20, boom)]);
    expect(scheduler.start(() => source.retry(2)).events).toEqual([next(210, 'a'), next(230, 'a'), error(240, boom)]);
    expect(source.subscriptions).toEqual([
      { subscribe: 200, unsubscribe: 220 },
      { subscribe: 220, unsubscribe: 240 },
    ]);
  });

  test('a subscription ends at Infinity while it is open', () => {
    const source = new TestScheduler().createColdObservable([]);
    const subscription = source.subscribe();
    expect(source.subscriptions).toEqual([{ subscribe: 0, unsubscribe: Infinity }]);
    subscription.dispose();
  });

  test('start takes other times, and any trait', () => {
    expect(new TestScheduler().start(() => Single.just(1), { subscribed: 0 }).events).toEqual([
      next(0, 1),
      completed(0),
    ]);
    const scheduler = new TestScheduler();
    const create = () => Observable.never().startWith(scheduler.clock);
    expect(scheduler.start(create, { created: 3, subscribed: 5, disposed: 7 }).events).toEqual([next(5, 3)]);
    expect(scheduler.clock).toBe(7);
  });
});

describe('HistoricalScheduler', () => {
  const DAY = 86_400_000;

  test('starts in 1970, or at a date', () => {
    expect(new HistoricalScheduler().date).toEqual(new Date(0));
    expect(new HistoricalScheduler(new Date(DAY)).now).toBe(DAY);
  });

  test('keeps the calendar', async () => {
    const scheduler = new HistoricalScheduler({ initialClock: new Date('2024-02-27') });
    const days = [];
    const daily = Observable.interval(DAY, scheduler).subscribe(() => days.push(scheduler.date.getUTCDate()));
    scheduler.scheduleAt(new Date('2024-03-02T12:00Z'), () => daily.dispose());
    scheduler.advanceTo(new Date('2024-03-01'));
    expect(days).toEqual([28, 29, 1]);
    await scheduler.advanceToAsync(new Date('2024-04-01'));
    expect(days).toEqual([28, 29, 1, 2]);
  });
});

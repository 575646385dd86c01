import { BehaviorRelay, Driver, Infallible, Observable, PublishSubject, Signal, Single } from 'elver';
import { completed, marbles, next, TestScheduler } from 'elver/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(() => vi.useRealTimers());

/** Whether a timer that is made now, with no scheduler named, runs on `scheduler`. */
function isDefault(scheduler) {
  const spy = vi.spyOn(scheduler, 'scheduleRelative');
  Observable.timer(1e6).subscribe().dispose();
  const isUsed = spy.mock.calls.length > 0;
  spy.mockRestore();
  return isUsed;
}

describe('run', () => {
  test.each([Observable, Single, Infallible, Driver, Signal])('gives virtual time to trait %#', (Trait) => {
    const { events } = new TestScheduler().run((scheduler) => scheduler.start(() => Trait.timer(50)));
    expect(events).toEqual([next(250, 0), completed(250)]);
  });

  test('reaches a chain that was built before, if it is subscribed inside', () => {
    const scheduler = new TestScheduler();
    const debounced = scheduler.createColdObservable(marbles('ab---c|')).debounce(3);
    expect(scheduler.run(() => scheduler.start(() => debounced)).events).toEqual([
      next(204, 'b'),
      next(206, 'c'),
      completed(206),
    ]);
  });

  test('leaves Drivers and plain sequences synchronous', () => {
    const seen = [];
    new TestScheduler().run(() => {
      new BehaviorRelay(1)
        .asDriver()
        .drive((n) => seen.push(n))
        .dispose();
      Observable.of(2).subscribe((n) => seen.push(n));
    });
    expect(seen).toEqual([1, 2]);
  });

  test('does not move the clock, and covers the timers that a chain makes when it is moved later', () => {
    const scheduler = new TestScheduler();
    const observer = scheduler.createObserver();
    scheduler.run(() =>
      Observable.timer(10)
        .flatMap(() => Observable.timer(5))
        .subscribe(observer),
    );
    expect(scheduler.clock).toBe(0);
    scheduler.advanceTo(20);
    expect(observer.events).toEqual([next(15, 0), completed(15)]);
    expect(isDefault(scheduler)).toBe(false);
  });

  test('nests, and restores the default after a throw', () => {
    const [outer, inner] = [new TestScheduler(), new TestScheduler()];
    outer.run(() => {
      expect(() =>
        inner.run(() => {
          throw new Error(`inner: ${isDefault(inner)}`);
        }),
      ).toThrow('inner: true');
      expect(isDefault(outer)).toBe(true);
    });
    expect(isDefault(outer)).toBe(false);
  });

  test('yields to a scheduler that is named', () => {
    const named = new TestScheduler();
    const { events } = new TestScheduler().run(() => named.start(() => Observable.timer(5, { scheduler: named })));
    expect(events).toEqual([next(205, 0), completed(205)]);
  });
});

describe('runAsync', () => {
  test('lasts across awaits, and ends with a rejection too', async () => {
    const scheduler = new TestScheduler();
    const running = scheduler.runAsync(async () => {
      await null;
      throw new Error(`default: ${isDefault(scheduler)}`);
    });
    await expect(running).rejects.toThrow('default: true');
    expect(isDefault(scheduler)).toBe(false);
  });

  test('leaves nothing behind when two runs end out of order', async () => {
    const [first, second] = [new TestScheduler(), new TestScheduler()];
    const early = first.runAsync(async () => 1);
    const late = second.runAsync(() => early.then(() => isDefault(second)));
    expect(await Promise.all([early, late])).toEqual([1, true]);
    expect([isDefault(first), isDefault(second)]).toEqual([false, false]);
  });
});

describe('the asynchronous clock', () => {
  async function slowly(value) {
    for (let hop = 0; hop < 500; hop++) await null;
    return value;
  }

  test.each(['real', 'fake'])('settles promises between ticks under %s timers', async (timers) => {
    if (timers === 'fake') vi.useFakeTimers();
    await new TestScheduler().runAsync(async (scheduler) => {
      const observer = scheduler.createObserver();
      const queries = new PublishSubject();
      Observable.from(slowly('first')).concat(queries.debounce(30).flatMap(slowly)).delay(5).subscribe(observer);
      await scheduler.advanceToAsync(10);
      queries.onNext('second');
      await scheduler.advanceByAsync(90);
      queries.onCompleted();
      await scheduler.advanceByAsync(10);
      expect(observer.events).toEqual([next(5, 'first'), next(45, 'second'), completed(105)]);
      expect(scheduler.clock).toBe(110);
    });
  });

  test('settles what the last action started', async () => {
    const scheduler = new TestScheduler();
    const seen = [];
    scheduler.scheduleAt(10, async () => seen.push(await slowly('done')));
    await scheduler.advanceToAsync(10);
    expect(seen).toEqual(['done']);
  });

  test('rejects with what an action throws, and names a missing await', async () => {
    const scheduler = new TestScheduler();
    scheduler.scheduleAt(5, () => expect(1).toBe(2));
    const advancing = scheduler.advanceByAsync(10);
    expect(() => scheduler.advanceBy(1)).toThrow(/not awaited/);
    await expect(advancing).rejects.toThrow(/expected 1 to be 2/);
    await expect(scheduler.advanceToAsync(0)).rejects.toThrow('advanceToAsync: the clock cannot move from 5 to 0');
  });
});

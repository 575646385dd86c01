import { CurrentThreadScheduler, MainScheduler, Observable } from 'elver';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';
import { boom, throwing } from './support.js';

/** Schedules an action that schedules another, and gives the order in which things have happened. */
function nest(scheduler) {
  const order = [];
  scheduler.schedule(() => {
    scheduler.schedule(() => order.push('inner'));
    order.push('outer');
  });
  order.push('returned');
  return order;
}

test('MainScheduler.instance runs an action at once', () => {
  expect(nest(MainScheduler.instance)).toEqual(['inner', 'outer', 'returned']);
});

describe('CurrentThreadScheduler', () => {
  const scheduler = CurrentThreadScheduler.instance;

  test('queues an action behind the one that is running', () => {
    expect(nest(scheduler)).toEqual(['outer', 'inner', 'returned']);
  });

  test('goes on past actions that are cancelled or throw', () => {
    const order = [];
    scheduler.schedule(() => {
      scheduler.schedule(() => order.push('cancelled')).dispose();
      scheduler.schedule(throwing(boom));
      scheduler.schedule(() => order.push('last'));
    });
    expect([order, takeReported()]).toEqual([['last'], [boom]]);
  });
});

describe('MainScheduler.asyncInstance', () => {
  const scheduler = MainScheduler.asyncInstance;

  test('runs actions in order, after the microtasks', async () => {
    const order = nest(scheduler);
    scheduler.schedule(() => order.push('cancelled')).dispose();
    queueMicrotask(() => order.push('microtask'));
    await expect.poll(() => order, { interval: 1 }).toEqual(['returned', 'microtask', 'outer', 'inner']);
  });

  test('lets a timer through a sequence that keeps it busy', async () => {
    let hasFired = false;
    setTimeout(() => {
      hasFired = true;
    }, 1);
    const busy = Observable.generate(0, () => !hasFired, Number, scheduler);
    await busy.asCompletable().value();
    expect(hasFired).toBe(true);
  });
});

describe.each([
  ['MainScheduler.instance', MainScheduler.instance],
  ['MainScheduler.asyncInstance', MainScheduler.asyncInstance],
  ['CurrentThreadScheduler.instance', CurrentThreadScheduler.instance],
])('%s', (_, scheduler) => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  function stopwatch() {
    const [start, times] = [scheduler.now, []];
    return { times, mark: () => times.push(scheduler.now - start) };
  }

  test('runs an action after a wait, unless it is cancelled', () => {
    const { times, mark } = stopwatch();
    const job = scheduler.scheduleRelative(30, mark);
    scheduler.scheduleRelative(20, mark).dispose();
    scheduler.scheduleRelative(-5, mark);
    expect(times).toEqual([]);
    vi.runAllTimers();
    expect([times, job.isDisposed]).toEqual([[0, 30], true]);
  });

  test('repeats an action until it is cancelled, even from inside', () => {
    const { times, mark } = stopwatch();
    const job = scheduler.schedulePeriodic(5, 20, () => mark() === 3 && job.dispose());
    vi.runAllTimers();
    expect(times).toEqual([5, 25, 45]);
  });

  test('reports what an action throws', () => {
    scheduler.scheduleRelative(1, throwing(boom));
    vi.runAllTimers();
    expect(takeReported()).toEqual([boom]);
  });
});

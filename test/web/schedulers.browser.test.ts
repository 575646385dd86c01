import { Observable } from 'elver';
import { AnimationFrameScheduler, IdleScheduler } from 'elver/web';
import { describe, expect, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';
import { eventually, settle } from './support.js';

const frameTime = () => document.timeline.currentTime;

describe.each([
  ['AnimationFrameScheduler', AnimationFrameScheduler.instance, 'requestAnimationFrame', 'cancelAnimationFrame'],
  ['IdleScheduler', IdleScheduler.instance, 'requestIdleCallback', 'cancelIdleCallback'],
])('%s', (_, scheduler, request, cancel) => {
  test('runs work later and in order, past work that throws or is cancelled', async () => {
    const ran = [];
    scheduler.schedule(() => ran.push(1));
    scheduler.schedule(() => ran.push('cancelled')).dispose();
    scheduler.schedule(() => JSON.parse('{'));
    scheduler.schedule(() => ran.push(2));
    expect(ran).toEqual([]);
    await eventually(() => ran).toEqual([1, 2]);
    expect(takeReported()).toEqual([expect.any(SyntaxError)]);
  });

  test('withdraws its request when the work is cancelled', () => {
    const [requests, cancellations] = [vi.spyOn(window, request), vi.spyOn(window, cancel)];
    scheduler.schedule(() => {}).dispose();
    expect(cancellations.mock.calls).toEqual([[requests.mock.results[0].value]]);
  });

  test('waits for the time, and then for its moment', async () => {
    const requests = vi.spyOn(window, request);
    const timer = Observable.timer(30, { scheduler }).first().value();
    expect(requests).not.toHaveBeenCalled();
    await timer;
    expect(requests).toHaveBeenCalledOnce();
  });

  test.each([0, 5])('ticks with a period of %i until it is disposed', async (period) => {
    const ticks = [];
    const ticking = scheduler.schedulePeriodic(0, period, () => ticks.push(0) === 3 && ticking.dispose());
    await eventually(() => ticking.isDisposed).toBe(true);
    await settle();
    expect(ticks).toHaveLength(3);
  });
});

test.each([0, 1])('an interval of %i ms on animation frames ticks once in each', async (period) => {
  const times = await Observable.interval(period, AnimationFrameScheduler.instance)
    .map(frameTime)
    .take(5)
    .toArray()
    .value();
  expect(new Set(times).size).toBe(5);
});

test('observeOn delivers a burst within one frame', async () => {
  const times = await Observable.range(0, 100)
    .observeOn(AnimationFrameScheduler.instance)
    .map(frameTime)
    .toArray()
    .value();
  expect([times.length, new Set(times).size]).toEqual([100, 1]);
});

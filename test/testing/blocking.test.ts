import { Completable, Observable, Single } from 'elver';
import { blocking, TestScheduler } from 'elver/testing';
import { afterEach, expect, test, vi } from 'vitest';

const boom = new Error('boom');
afterEach(() => vi.useRealTimers());

test('subscribes anew for each answer', async () => {
  let runs = 0;
  const source = blocking(Observable.deferred(() => Observable.of(++runs, 10, 20).delay(1)));
  expect(await source.toArray()).toEqual([1, 10, 20]);
  expect(await source.first()).toBe(2);
  expect(await source.last()).toBe(20);
  expect(await source.single((n) => n < 10)).toBe(4);
  expect(await source.materialize()).toEqual({ kind: 'completed', elements: [5, 10, 20] });
  await expect(source.single()).rejects.toMatchObject({ code: 'moreThanOneElement' });
});

test('takes any trait, and tells an empty one apart', async () => {
  expect(await blocking(Single.just(null)).single()).toBe(null);
  const empty = blocking(Completable.empty());
  expect([await empty.toArray(), await empty.first(), await empty.last()]).toEqual([[], undefined, undefined]);
  await expect(empty.single()).rejects.toMatchObject({ code: 'noElements' });
});

test('first does not wait for an endless sequence', async () => {
  expect(await blocking(Observable.repeatElement('x')).first()).toBe('x');
});

test('rejects with the error, which materialize gives instead', async () => {
  const failing = blocking(Observable.error(boom).startWith(1));
  for (const method of ['toArray', 'last', 'single']) await expect(failing[method]()).rejects.toBe(boom);
  expect(await failing.materialize()).toEqual({ kind: 'failed', elements: [1], error: boom });
});

test('gives up after three real seconds in all, however busy the sequence, and disposes it', async () => {
  const start = process.uptime();
  vi.useFakeTimers();
  const onDispose = vi.fn();
  const outcome = blocking(Observable.interval(1100).do({ onDispose })).materialize();
  vi.advanceTimersByTime(4000);
  expect(onDispose).not.toHaveBeenCalled();
  expect(await outcome).toMatchObject({ kind: 'failed', elements: [0, 1, 2], error: { code: 'timeout' } });
  expect(process.uptime() - start).toBeGreaterThan(2.5);
  expect(onDispose).toHaveBeenCalledOnce();
});

test('times out in real time even while the default scheduler is virtual', async () => {
  const waiting = new TestScheduler().runAsync(() => blocking(Observable.timer(1), { timeout: 5 }).first());
  await expect(waiting).rejects.toThrow('blocking: the sequence had not finished after 5 ms');
});

test('refuses bad arguments', () => {
  expect(() => blocking([1])).toThrow('blocking: source must be');
  expect(() => blocking(Observable.never(), 5)).toThrow('blocking: options must be');
  expect(() => blocking(Observable.never(), { timeout: Number.NaN })).toThrow('blocking: timeout must be');
});

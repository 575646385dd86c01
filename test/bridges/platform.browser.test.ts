import { Observable, PublishSubject } from 'elver';
import { expect, test, vi } from 'vitest';
import { all, settle } from './support.js';

const Platform = globalThis.Observable;

test("Elver takes the platform's Observable, with its endings", async () => {
  expect(await all(Observable.of(1, 2).concatMap((n) => Platform.from([n, -n])))).toEqual([1, -1, 2, -2]);
  await expect(all(Observable.from(new Platform((subscriber) => subscriber.error('offline'))))).rejects.toBe('offline');
});

test('disposal stops listening to an EventTarget', () => {
  const target = new EventTarget();
  const [next, abort] = [vi.fn(), vi.fn()];
  const subscription = Observable.from(target.when('ping').inspect({ abort })).subscribe(next);
  target.dispatchEvent(new Event('ping'));
  subscription.dispose();
  expect([next.mock.calls.length, abort.mock.calls.length]).toEqual([1, 1]);
});

test('disposal stops an endless synchronous producer', async () => {
  const endless = new Platform((subscriber) => {
    for (let n = 0; subscriber.active; n++) subscriber.next(n);
  });
  expect(await all(Observable.from(endless).take(2))).toEqual([0, 1]);
});

test('the platform takes a sequence, with its endings', async () => {
  expect(await Platform.from(Observable.of(1, 2)).toArray()).toEqual([1, 2]);
  await expect(Platform.from(Observable.error('offline')).toArray()).rejects.toBe('offline');
});

test("the platform's abort disposes at once", async () => {
  const [source, controller, next] = [new PublishSubject(), new AbortController(), vi.fn()];
  Platform.from(source).subscribe(next, controller);
  source.onNext(1);
  await settle();
  controller.abort();
  expect([next.mock.calls, source.hasObservers]).toEqual([[[1]], false]);
});

test('a platform subscriber is an observer, for delivery that is synchronous', () => {
  const seen = [];
  new Platform((subscriber) => Observable.range(0, Infinity).subscribe(subscriber, subscriber))
    .take(2)
    .subscribe((n) => seen.push(n));
  expect(seen).toEqual([0, 1]);
});

test("the browser's streams cross in both directions", async () => {
  const source = new PublishSubject();
  const stream = source.startWith('a').toReadableStream().pipeThrough(new TextEncoderStream());
  expect(await all(Observable.from(stream).take(1))).toEqual([Uint8Array.of(97)]);
  await expect.poll(() => source.hasObservers).toBe(false);
});

import { getEventListeners } from 'node:events';
import { Observable, PublishSubject } from 'elver';
import { describe, expect, test, vi } from 'vitest';
import { PASSING } from './support/catalogue.js';
import { listen, usualKit } from './support/kit.js';
import { TRAITS } from './support/traits.js';

const listenersOf = (signal) => getEventListeners(signal, 'abort').length;

describe.each(TRAITS.filter(({ most }) => most > 0))('a $name', (trait) => {
  test('is released when for await breaks', async () => {
    const subject = new PublishSubject();
    for await (const _ of trait.from(subject.startWith(1))) break;
    expect(subject.hasObservers).toBe(false);
  });

  test('is released when its iterator returns, and the waiting pull settles', async () => {
    const subject = new PublishSubject();
    const iterator = trait.from(subject).values();
    const pull = iterator.next();
    iterator.return();
    expect(subject.hasObservers).toBe(false);
    expect(await pull).toEqual({ done: true, value: undefined });
  });

  test('is released when its ReadableStream is cancelled', async () => {
    const subject = new PublishSubject();
    const reader = trait.from(subject).toReadableStream().getReader();
    const read = reader.read();
    await vi.waitFor(() => expect(subject.hasObservers).toBe(true));
    await reader.cancel();
    expect([subject.hasObservers, (await read).done]).toEqual([false, true]);
  });
});

describe.each([
  ['subscribe', TRAITS, (source, signal) => void source.subscribe({ onError() {} }, { signal })],
  ['values', TRAITS, (source, signal) => source.values({ signal }).next()],
  ['value', TRAITS.filter(({ most }) => most <= 1), (source, signal) => source.value({ signal })],
])('%s with a signal', (name, traits, consume) => {
  test.each(traits)('releases a $name as soon as it aborts', async (trait) => {
    const subject = new PublishSubject();
    const controller = new AbortController();
    const promise = consume(trait.from(subject), controller.signal);
    expect(subject.hasObservers).toBe(true);
    controller.abort('reason');
    expect([subject.hasObservers, listenersOf(controller.signal)]).toEqual([false, 0]);
    if (name !== 'subscribe') await expect(promise).rejects.toBe('reason');
  });

  test.each(traits)('leaves no listener once a $name has ended', async (trait) => {
    for (const end of ['onCompleted', 'onError']) {
      const subject = new PublishSubject();
      const { signal } = new AbortController();
      const promise = consume(trait.from(subject), signal);
      subject[end]('failure');
      await Promise.allSettled([promise]);
      expect(listenersOf(signal)).toBe(0);
    }
  });
});

describe.each([
  [
    'an async iterable',
    (release) => ({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}), return: release }) }),
  ],
  ['a ReadableStream', (release) => new ReadableStream({ cancel: release })],
])('disposal releases %s that has nothing to give', (_, makeInput) => {
  test.each(Object.entries(PASSING))('through %s', async (_, apply) => {
    const release = vi.fn();
    listen(apply(Observable.from(makeInput(release)), usualKit())).subscription.dispose();
    expect(release).toHaveBeenCalledOnce();
  });
});

import { once } from 'node:events';
import { Readable } from 'node:stream';
import { Observable, PublishSubject } from 'elver';
import { describe, expect, test } from 'vitest';
import { collect, settle } from './support.js';

const DONE = { done: true, value: undefined };

describe('values', () => {
  test('subscribes at the first pull, and answers pulls in order', async () => {
    const source = new PublishSubject();
    const iterator = source.values();
    expect(source.hasObservers).toBe(false);
    const pulls = [iterator.next(), iterator.next(), iterator.next()];
    source.onNext(undefined);
    source.onCompleted();
    expect(await Promise.all(pulls)).toEqual([{ done: false, value: undefined }, DONE, DONE]);
  });

  test('gives the elements before an error, and the error once', async () => {
    const seen = [];
    const iterator = Observable.of(1, 2).concat(Observable.error('offline')).values();
    await expect(collect(iterator, seen)).rejects.toBe('offline');
    expect([seen, await iterator.next()]).toEqual([[1, 2], DONE]);
  });

  test('leaving a loop disposes at once', async () => {
    const source = new PublishSubject();
    for await (const _ of source.startWith(1)) break;
    expect(source.hasObservers).toBe(false);
  });

  test('`return` settles a pending pull, and before the first it prevents the subscription', async () => {
    const source = new PublishSubject();
    const [started, unstarted] = [source.values(), source.values()];
    const pending = started.next();
    started.return();
    unstarted.return();
    const late = unstarted.next();
    expect(source.hasObservers).toBe(false);
    expect([await pending, await late]).toEqual([DONE, DONE]);
  });

  test.each([Observable.of(1, 2), Observable.never().startWith(1, 2)])(
    'an abort drops what waits (%#)',
    async (source) => {
      const controller = new AbortController();
      const iterator = source.values(controller);
      await iterator.next();
      controller.abort('why');
      await expect(iterator.next()).rejects.toBe('why');
      expect(await iterator.next()).toEqual(DONE);
    },
  );

  test.each([
    ['dropOldest', 2, [0, 4, 5]],
    ['dropNewest', 2, [0, 1, 2]],
    ['dropOldest', 0, [0]],
    ['error', 5, [0, 1, 2, 3, 4, 5]],
  ])('%s with room for %i', async (onOverflow, bufferSize, expected) => {
    expect(await collect(Observable.range(0, 6).values({ bufferSize, onOverflow }))).toEqual(expected);
  });

  test('by default an overflow stops the source, and fails after the buffered elements', async () => {
    const seen = [];
    await expect(collect(Observable.range(0, Infinity).values({ bufferSize: 2 }), seen)).rejects.toMatchObject({
      code: 'overflow',
    });
    expect(seen).toEqual([0, 1, 2]);
  });

  test.each(['values', 'toReadableStream'])('bad options for %s throw at the call', (name) => {
    const call = (options) => () => Observable.never()[name](options);
    for (const bufferSize of [-1, 1.5, Number.NaN]) expect(call({ bufferSize })).toThrow(`${name}: bufferSize`);
    expect(call({ onOverflow: 'drop' })).toThrow(`${name}: onOverflow`);
    expect(call(10)).toThrow(`${name}: options`);
  });
});

describe('toReadableStream', () => {
  test('carries elements and errors into the platform', async () => {
    const bytes = Observable.of('a', 'é').toReadableStream().pipeThrough(new TextEncoderStream());
    expect(await new Response(bytes).text()).toBe('aé');
    const seen = [];
    await expect(
      collect(Observable.of(1, 2).concat(Observable.error('offline')).toReadableStream(), seen),
    ).rejects.toBe('offline');
    expect(seen).toEqual([1, 2]);
  });

  test('subscribes at the first read, and disposes when cancelled during one', async () => {
    const source = new PublishSubject();
    const reader = source.toReadableStream().getReader();
    await settle();
    expect(source.hasObservers).toBe(false);
    const pending = reader.read();
    expect(source.hasObservers).toBe(true);
    reader.cancel();
    expect(source.hasObservers).toBe(false);
    expect(await pending).toEqual(DONE);
  });
});

test.each([undefined, new Error('broken pipe')])(
  'destroying a Node stream of a sequence disposes it (%s)',
  async (error) => {
    const source = new PublishSubject();
    const stream = Readable.from(source.startWith('first')).on('error', () => {});
    expect(await once(stream, 'data')).toEqual(['first']);
    stream.destroy(error);
    await new Promise((resolve) => stream.on('close', resolve));
    expect(source.hasObservers).toBe(false);
  },
);

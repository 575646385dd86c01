import { EventEmitter, on, once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { Observable, PublishSubject, Single } from 'elver';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';
import { all, collect, deferred, settle } from './support.js';

function naturals(count = Infinity) {
  const state = { taken: 0, isClosed: false };
  async function* generate() {
    try {
      while (state.taken < count) yield state.taken++;
    } finally {
      state.isClosed = true;
    }
  }
  return { state, items: generate() };
}

/** Inputs that have nothing to give yet, each with a way to tell that it has been let go. */
const QUIET_INPUTS = {
  'a ReadableStream'() {
    const cancel = vi.fn();
    const input = new ReadableStream({ cancel });
    return { input, isReleased: () => cancel.mock.calls.length === 1 && !input.locked };
  },
  'a Node stream'() {
    const input = new PassThrough();
    return { input, isReleased: () => input.destroyed };
  },
  "an emitter's iterator"() {
    const emitter = new EventEmitter();
    return { input: on(emitter, 'data'), isReleased: () => emitter.listenerCount('data') === 0 };
  },
  "Elver's own iterator"() {
    const source = new PublishSubject();
    return { input: source.values(), isReleased: () => !source.hasObservers };
  },
};

describe.each([
  ['from', (input) => Observable.from(input)],
  ['a selector', (input) => Observable.just(input).flatMapLatest((inner) => inner)],
  ['fromPull', (input) => Observable.fromPull(input, Single.just)],
])('through %s', (_, convert) => {
  test.each(Object.keys(QUIET_INPUTS))('disposal releases %s without waiting for an item', async (name) => {
    const { input, isReleased } = QUIET_INPUTS[name]();
    const subscription = convert(input).subscribe();
    await settle();
    expect(isReleased()).toBe(false);
    subscription.dispose();
    expect(isReleased()).toBe(true);
    await settle();
  });

  test('an endless generator is asked for no more than is taken, and closed', async () => {
    const { state, items } = naturals();
    expect(await all(convert(items).take(3))).toEqual([0, 1, 2]);
    await settle();
    expect(state).toEqual({ taken: 3, isClosed: true });
  });

  test('items and errors arrive in order', async () => {
    async function* failing() {
      yield* [1, 2];
      throw new Error('offline');
    }
    for (const input of [failing(), ReadableStream.from(failing()), Readable.from(failing(), { highWaterMark: 0 })]) {
      const seen = [];
      await expect(collect(convert(input), seen)).rejects.toThrow('offline');
      expect(seen).toEqual([1, 2]);
    }
  });
});

test('an iterator that has ended is not told to return', async () => {
  const iterator = { next: async () => ({ done: true }), return: vi.fn() };
  await all(Observable.from({ [Symbol.asyncIterator]: () => iterator }));
  expect(iterator.return).not.toHaveBeenCalled();
});

test('a stream is unlocked when it ends, and a locked one gives an error', async () => {
  const stream = ReadableStream.from([1]);
  const first = all(Observable.from(stream));
  await expect(all(Observable.from(stream))).rejects.toThrow('locked');
  expect([await first, stream.locked]).toEqual([[1], false]);
});

test("a failing clean-up is reported, but a stream's own failure after disposal is not", async () => {
  Observable.from(new ReadableStream({ cancel: () => Promise.reject('in cancel') }))
    .subscribe()
    .dispose();
  const iterator = { next: () => deferred().promise, return: () => Promise.reject('in return') };
  Observable.from({ [Symbol.asyncIterator]: () => iterator })
    .subscribe()
    .dispose();
  Observable.from(new ReadableStream({ start: (controller) => controller.error('aborted') }))
    .subscribe()
    .dispose();
  await settle();
  expect(takeReported().sort()).toEqual(['in cancel', 'in return']);
});

test("disposing a response's body closes the connection", async () => {
  const closed = deferred();
  const server = createServer((_, response) =>
    response.on('close', () => closed.resolve(response.writableEnded)).write('a'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { body } = await fetch(`http://127.0.0.1:${server.address().port}`);
  expect(await all(Observable.from(body).take(1))).toEqual([Uint8Array.of(97)]);
  expect(await closed.promise).toBe(false);
});

describe('fromPull', () => {
  test('takes an item only when there is room', async () => {
    const { state, items } = naturals(4);
    const jobs = [0, 1, 2, 3].map(deferred);
    const results = all(Observable.fromPull(items, (n) => jobs[n].promise, { concurrency: 2 }));
    for (const [index, taken] of [
      [1, 2],
      [2, 3],
      [3, 4],
      [0, 4],
    ]) {
      await settle();
      expect(state.taken).toBe(taken);
      jobs[index].resolve(index);
    }
    expect(await results).toEqual([1, 2, 3, 0]);
  });

  test('runs one at a time by default, and disposal while it is full releases both sides', async () => {
    const { state, items } = naturals();
    const job = new PublishSubject();
    const subscription = Observable.fromPull(items, () => job).subscribe();
    await settle();
    subscription.dispose();
    await settle();
    expect([state, job.hasObservers]).toEqual([{ taken: 1, isClosed: true }, false]);
  });

  test.each([
    [() => Promise.reject(new Error('rejected')), 'rejected'],
    [() => JSON.parse('{'), 'JSON'],
    [() => 1, "fromPull: project's result must be a sequence"],
  ])('a failing job closes the input (%#)', async (project, message) => {
    const { state, items } = naturals();
    await expect(all(Observable.fromPull(items, project))).rejects.toThrow(message);
    await settle();
    expect(state).toEqual({ taken: 1, isClosed: true });
  });

  test('bad arguments throw at the call', () => {
    const { items } = naturals();
    expect(() => Observable.fromPull(5, Single.just)).toThrow('fromPull: input');
    expect(() => Observable.fromPull(items)).toThrow('fromPull: project');
    for (const concurrency of [0, 1.5, Number.NaN]) {
      expect(() => Observable.fromPull(items, Single.just, { concurrency })).toThrow('fromPull: concurrency');
    }
  });

  test('reads a file only a little ahead of the work', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'elver-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [path, lineLength, lineCount] = [join(folder, 'lines.txt'), 200, 50_000];
    writeFileSync(path, `${'x'.repeat(lineLength - 1)}\n`.repeat(lineCount));
    const input = createReadStream(path);
    let [done, mostAhead] = [0, 0];
    const work = () => new Promise((resolve) => setImmediate(resolve));
    await Observable.fromPull(createInterface({ input }), work, { concurrency: 8 })
      .do({ onNext: () => (mostAhead = Math.max(mostAhead, input.bytesRead - ++done * lineLength)) })
      .asCompletable()
      .value();
    expect(done).toBe(lineCount);
    expect(mostAhead).toBeLessThan(1_000_000);
  });
});

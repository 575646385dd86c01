import { Completable, DisposeBag, Observable, RxError, Single } from 'elver';
import { HttpError } from 'elver/web';
import { connect, expose, pool } from 'elver/worker';
import { describe, expect, onTestFinished, test } from 'vitest';

export const SUSPENDABLE = ['range', 'generator', 'async generator', 'nested', 'started later'];
export const all = (source) => source.toArray().value();
const upTo = (count) => Array.from({ length: count }, (_, n) => n);
const failureOf = (source) =>
  source
    .materialize()
    .takeLast(1)
    .asSingle()
    .value()
    .then(({ error }) => error);

export function disposedAfterTest(disposable) {
  onTestFinished(() => disposable.dispose());
  return disposable;
}

/** Subscribes, and gives the first element once it has come, with the subscription still open. */
function begin(source) {
  return new Promise((resolve) => {
    const ending = new Promise((end) => {
      const subscription = source.subscribe({
        onNext: (first) => resolve({ first, subscription, ending }),
        onError: end,
      });
    });
  });
}

/** What holds on every platform. `start(name)` starts the worker `fixtures/<name>.js`. */
export function describeWorkers(start) {
  const open = (name = 'functions') => disposedAfterTest(connect(start(name)));

  describe('calls', () => {
    test('pass arguments and elements, null and undefined included', async () => {
      const values = [1, undefined, null, { when: new Date(0) }, new Set([1n])];
      expect(await all(open().echo(...values))).toEqual(values);
    });

    test('may return a promise, an async iterable or a Driver, and use `this`', async () => {
      const remote = open();
      expect(await remote.promise(1).value()).toBe(2);
      expect(await all(remote.letters())).toEqual(['a', 'b']);
      expect(await all(remote.driver())).toEqual([1, 2]);
      expect(await remote.viaThis(4).value()).toBe(8);
    });

    test('have the methods of their trait, also after operators', async () => {
      const remote = open();
      expect(remote.echo()).toBeInstanceOf(Observable);
      expect(await remote.double(1).map(String).retry(2).value()).toBe('2');
      expect(await remote.double(1).flatMap(remote.double).value()).toBe(4);
      expect(await Single.zip([remote.double(1), remote.double(2)]).value()).toEqual([2, 4]);
      expect(await remote.maybe(undefined).ifEmpty('none').value()).toBe('none');
      const chain = Completable.empty().andThen(remote.done()).andThen(remote.done().retry(2));
      expect(await chain.andThen(remote.double(3)).value()).toBe(6);
    });

    test('call the handlers of their trait', async () => {
      const remote = open();
      const heard = (source) =>
        new Promise((resolve) => {
          const log = [];
          source.subscribe({
            onSuccess: (value) => log.push(value),
            onCompleted: () => log.push('completed'),
            onDisposed: () => resolve(log),
          });
        });
      expect(await heard(remote.maybe(1))).toEqual([1]);
      expect(await heard(remote.maybe(null))).toEqual(['completed']);
      expect(await heard(remote.echo(1, 2))).toEqual([1, 2, 'completed']);
    });

    test('run once for each subscription, and not before', async () => {
      const remote = open();
      const source = remote.finite('range', 2);
      expect(await remote.stats().value()).toMatchObject({ started: 0 });
      expect(await all(source.concat(source))).toEqual([0, 1, 0, 1]);
      expect(await remote.stats().value()).toMatchObject({ started: 2 });
    });

    test('wait for a late `expose`, with their arguments as they were', async () => {
      const argument = { n: 1 };
      const result = all(open('late').echo(argument));
      argument.n = 2;
      expect(await result).toEqual([{ n: 1 }]);
    });

    test('of two connections to one worker stay apart', async () => {
      const worker = start('functions');
      const first = disposedAfterTest(connect(worker));
      await first.id().value();
      worker.postMessage("one of the program's own messages");
      expect(await Single.zip([connect(worker).double(1), first.double(2)]).value()).toEqual([2, 4]);
    });

    test('a connection is no thenable, and goes into a bag', async () => {
      const remote = await open();
      const { ending } = await begin(remote.hold());
      new DisposeBag(remote).dispose();
      expect(remote.isDisposed).toBe(true);
      expect(await ending).toMatchObject({ code: 'disposed' });
      expect(await failureOf(remote.id())).toMatchObject({ code: 'disposed' });
    });
  });

  describe('errors', () => {
    test('keep their name, message, stack, cause and properties', async () => {
      const error = await failureOf(open().fails('custom'));
      expect(error).toBeInstanceOf(Error);
      expect([error.name, error.message, error.status]).toEqual(['QuotaError', 'over quota', 429]);
      expect(error.stack).toContain('functions.js');
      expect(error.cause).toEqual(new RangeError('too many'));
    });

    test('of every sort cross', async () => {
      const { fails } = open();
      expect(await failureOf(fails('rx'))).toBeInstanceOf(RxError);
      expect(await failureOf(fails('rx'))).toMatchObject({ code: 'timeout', message: 'too slow' });
      expect((await failureOf(fails('aggregate'))).errors[0].name).toBe('QuotaError');
      expect(await failureOf(fails('dom'))).toMatchObject({ name: 'AbortError', message: 'stopped' });
      expect(await failureOf(fails('plain'))).toEqual({ code: 7 });
      await expect(all(fails('undefined'))).rejects.toBeUndefined();
      expect(await failureOf(fails('function'))).toContain('could not be cloned');
    });

    test('an HttpError crosses whole, also inside an argument or an element', async () => {
      const remote = open();
      const thrown = await failureOf(remote.fails('http'));
      const [element, { nested }] = await all(remote.echo(thrown, { nested: new Set([thrown]) }));
      for (const error of [thrown, element, ...nested]) {
        expect(error).toBeInstanceOf(HttpError);
        expect(error).toMatchObject({ name: 'HttpError', status: 429, body: 'slow down', retryAfter: 7000 });
        expect(error.headers.get('Retry-After')).toBe('7');
      }
    });

    test('name a mistake, and leave the worker usable', async () => {
      const remote = open();
      expect((await failureOf(remote.missing())).message).toBe('expose: missing must be a function, but is undefined');
      expect((await failureOf(remote.notASource())).message).toContain('the result of notASource must be a sequence');
      expect(await failureOf(remote.throws())).toEqual(new TypeError('thrown at the call'));
      expect((await failureOf(remote.echo(() => {}))).name).toBe('DataCloneError');
      expect((await failureOf(remote.uncloneableResult())).name).toBe('DataCloneError');
      expect((await failureOf(remote.uncloneable())).name).toBe('DataCloneError');
      expect(await remote.stats().value()).toMatchObject({ live: 0 });
    });

    test('bad arguments throw at the call', () => {
      expect(() => connect({})).toThrow('connect: worker must be a Worker');
      expect(() => pool(undefined, 1)).toThrow('pool: makeWorker must be a function');
      expect(() => pool(() => 1, 1)).toThrow("pool: makeWorker's result must be a Worker");
      for (const size of [0, 1.5, Infinity, undefined]) expect(() => pool(start, size)).toThrow('pool: size must be');
      expect(() => expose(undefined)).toThrow('expose: functions must be an object');
      expect(() => expose({ dispose: Observable.never })).toThrow("'dispose'");
      expect(() => expose({})).toThrow('expose: call it inside a worker');
    });
  });

  describe('transferables', () => {
    test('are moved in both directions, however deep', async () => {
      const remote = open();
      for (const _ of ['before the worker is ready', 'after']) {
        const pixels = Uint8Array.of(0, 5);
        const result = remote.invert({ images: [{ pixels }], again: pixels.buffer }).value();
        expect(pixels.byteLength).toBe(0);
        expect((await result).get('pixels')).toEqual(Uint8Array.of(255, 250));
        expect(await remote.lastSentLength().value()).toBe(0);
      }
    });

    test('a view of part of a buffer is copied', async () => {
      const whole = Uint8Array.of(1, 2, 3);
      expect(await all(open().echo(whole.subarray(1)))).toEqual([Uint8Array.of(2, 3)]);
      expect(whole).toHaveLength(3);
    });

    test('sending a buffer again fails, and says why', async () => {
      const source = open().echo(new Uint8Array(4));
      expect((await failureOf(source.concat(source))).message).toContain('A buffer can be sent only once');
    });

    test('a stream is moved', async () => {
      expect(await all(open().read(Observable.of(1, 2).toReadableStream()))).toEqual([1, 2]);
    });

    test('elements that wait for the caller are kept as they were sent', async () => {
      const remote = open();
      expect(await all(remote.buffers(1000).map(([n]) => n))).toEqual(upTo(1000));
      expect(await all(remote.reusing(1000).map(({ n }) => n))).toEqual(upTo(1000));
    });
  });

  describe('cancellation and flow', () => {
    test('disposal reaches a timer', async () => {
      const remote = open();
      expect(await all(remote.ticks().take(2))).toEqual([0, 1]);
      expect(await remote.stats().value()).toMatchObject({ started: 1, live: 0 });
    });

    test('a call that is disposed while it waits never runs', async () => {
      const remote = open();
      remote.ticks().subscribe().dispose();
      expect(await remote.stats().value()).toMatchObject({ started: 0 });
    });

    test.each(SUSPENDABLE)('an endless %s stays near its caller, and stops', async (sort) => {
      const remote = open();
      expect(await all(remote.endless(sort).take(2000))).toEqual(upTo(2000));
      const { live, produced } = await remote.stats().value();
      expect(live).toBe(0);
      expect(produced).toBeLessThan(2600);
    });

    test.each(SUSPENDABLE.slice(0, -1))('a %s that sends nothing lets other calls in, and stops', async (sort) => {
      const remote = open();
      const { subscription } = await begin(remote.silent(sort));
      expect(await remote.stats().value()).toMatchObject({ live: 1 });
      subscription.dispose();
      expect(await remote.stats().value()).toMatchObject({ live: 0 });
    });

    test('an endless loop stops', async () => {
      const remote = open();
      expect(await all(remote.endless('loop').take(3))).toEqual([0, 1, 2]);
      expect(await remote.stats().value()).toMatchObject({ live: 0 });
    });

    test('a long loop is heard while it runs', async () => {
      expect(await all(open().slowLoop().take(1000))).toEqual(upTo(1000));
    });

    test('concurrent producers lose and reorder nothing', async () => {
      const remote = open();
      const sorts = [...SUSPENDABLE, 'loop'];
      const results = await Promise.all(sorts.map((sort) => all(remote.finite(sort, 3000))));
      expect(results).toEqual(sorts.map(() => upTo(3000)));
    });

    test('suspension keeps the order of interleaved sequences', async () => {
      expect(await all(open().interleaved(1000))).toEqual(upTo(1000).flatMap((n) => [n, n + 1000]));
    });

    test("an endless producer leaves room for the caller's timers", async () => {
      const remote = open();
      await remote.id().value();
      const stop = Observable.interval(1).skip(10);
      await remote.endless('range').takeUntil(stop).ignoreElements().asCompletable().value();
      expect(await remote.stats().value()).toMatchObject({ live: 0 });
    });
  });

  describe('a worker that dies', () => {
    test.each([
      ['crash', 'a fault in the worker'],
      ['quit', 'The worker has stopped'],
    ])('by a %s fails its calls, and later ones', async (name, message) => {
      const remote = open();
      const { ending } = await begin(remote.hold());
      expect((await failureOf(remote[name]())).message).toContain(message);
      expect((await ending).message).toContain(message);
      expect((await failureOf(remote.id())).message).toContain(message);
    });

    test('by being terminated fails its calls', async () => {
      const worker = start('functions');
      const { ending } = await begin(connect(worker).hold());
      worker.terminate();
      expect((await ending).message).toContain('The worker has stopped');
    });

    test.each(['broken', 'missing'])('at start-up (%s) fails its calls', async (name) => {
      expect((await failureOf(open(name).id())).message).toContain('The worker crashed');
    });
  });

  describe('a pool', () => {
    function openPool(size, name = () => 'functions') {
      const made = [];
      const make = () => {
        made.push(start(name(made.length)));
        return made.at(-1);
      };
      return { made, workers: disposedAfterTest(pool(make, size)) };
    }

    test('gives each call to the worker with the fewest', async () => {
      const { made, workers } = openPool(2);
      const { first: busy, subscription } = await begin(workers.hold());
      for (const _ of upTo(3)) expect(await workers.id().value()).not.toBe(busy);
      subscription.dispose();
      expect(await Single.zip(upTo(20).map((n) => workers.double(n))).value()).toEqual(upTo(20).map((n) => 2 * n));
      expect(made).toHaveLength(2);
    });

    test('replaces a crashed worker, and fails only its calls', async () => {
      const { made, workers } = openPool(2);
      const { first: survivor, subscription } = await begin(workers.hold());
      expect((await failureOf(workers.crash())).message).toContain('a fault in the worker');
      expect(made).toHaveLength(3);
      expect(await workers.id().value()).not.toBe(survivor);
      expect(subscription.isDisposed).toBe(false);
      subscription.dispose();
    });

    test('replaces a worker that cannot start only when it is next needed', async () => {
      const { made, workers } = openPool(1, (count) => (count === 0 ? 'broken' : 'functions'));
      expect((await failureOf(workers.id())).message).toContain('a fault at start-up');
      expect(made).toHaveLength(1);
      expect(await workers.double(1).value()).toBe(2);
    });

    test('replaces a worker that will not stop, and moves the calls that waited for it', async () => {
      const { workers } = openPool(1);
      const { first: stuck, subscription } = await begin(workers.stuck());
      subscription.dispose();
      expect(await workers.id().value()).not.toBe(stuck);
    });

    test('fails its calls when disposed, and starts no more workers', async () => {
      const { made, workers } = openPool(2);
      const { ending } = await begin(workers.hold());
      workers[Symbol.dispose]();
      expect(await ending).toMatchObject({ code: 'disposed' });
      expect(await failureOf(workers.id())).toMatchObject({ code: 'disposed' });
      expect(made).toHaveLength(2);
    });
  });
}

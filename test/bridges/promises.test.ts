import { getEventListeners } from 'node:events';
import { Completable, DisposeBag, Maybe, Observable, PublishSubject, Single } from 'elver';
import { describe, expect, test, vi } from 'vitest';
import { all, deferred, settle } from './support.js';

const listenersOf = (signal) => getEventListeners(signal, 'abort').length;

describe('from a promise', () => {
  test('gives its outcome, and takes any thenable', async () => {
    expect(await all(Observable.from(Promise.resolve(undefined)))).toEqual([undefined]);
    await expect(Single.from(Promise.reject('offline')).value()).rejects.toBe('offline');
    // biome-ignore lint/suspicious/noThenProperty: a thenable is the point
    expect(await all(Observable.from({ then: (resolve) => [1, 2].map(resolve) }))).toEqual([1]);
  });

  test.each(['resolve', 'reject'])('says nothing of a %s after disposal', async (outcome) => {
    const work = deferred();
    const handler = vi.fn();
    Observable.from(work.promise).subscribe({ onNext: handler, onError: handler }).dispose();
    work[outcome](1);
    await settle();
    expect(handler).not.toHaveBeenCalled();
  });

  test('a rejection that waits its turn is delivered, not left unhandled', async () => {
    const results = Observable.of(settle, () => Promise.reject('late')).concatMap((work) => work());
    await expect(all(results)).rejects.toBe('late');
  });
});

describe('fromAsync', () => {
  test('runs for each subscription, and turns a throw into an error', async () => {
    const work = vi
      .fn()
      .mockImplementationOnce(() => JSON.parse('{'))
      .mockRejectedValueOnce('again')
      .mockResolvedValue(3);
    const single = Single.fromAsync(work);
    expect(work).not.toHaveBeenCalled();
    expect(await single.retry(3).value()).toBe(3);
  });

  test('keeps the promise of each trait', async () => {
    expect(await all(Single.fromAsync(async () => undefined))).toEqual([undefined]);
    expect(await all(Maybe.fromAsync(async () => undefined))).toEqual([]);
    expect(await all(Maybe.fromAsync(async () => null))).toEqual([null]);
    expect(await all(Completable.fromAsync(async () => 1))).toEqual([]);
  });

  test.each([Single, Maybe, Completable])('aborts work that is cut short, and no other (%#)', async (Trait) => {
    const signals = [];
    const source = Trait.fromAsync(async (signal) => {
      signals.push(signal);
      await settle();
      signal.throwIfAborted();
      return 1;
    });
    source.subscribe().dispose();
    expect(signals[0].aborted).toBe(true);
    await source.value();
    expect(signals[1].aborted).toBe(false);
  });
});

describe('an AbortSignal', () => {
  const USES = {
    subscribe: (source, signal) =>
      new Promise((onDisposed) => source.subscribe({ onError() {}, onDisposed }, { signal })),
    'Single.value': (source, signal) => source.asSingle().value({ signal }),
    'Maybe.value': (source, signal) => source.asMaybe().value({ signal }),
    'Completable.value': (source, signal) => source.asCompletable().value({ signal }),
    values: (source, signal) => source.values({ signal }).next(),
    toReadableStream: async (source, signal) => source.toReadableStream({ signal }).getReader().read(),
  };

  describe.each(Object.entries(USES))('in %s', (name, use) => {
    const aborted = name === 'subscribe' ? { status: 'fulfilled' } : { status: 'rejected', reason: 'why' };

    test('disposes at once, and gives its reason', async () => {
      const [source, controller] = [new PublishSubject(), new AbortController()];
      const outcome = Promise.allSettled([use(source, controller.signal)]);
      await settle();
      expect(source.hasObservers).toBe(true);
      controller.abort('why');
      expect([source.hasObservers, listenersOf(controller.signal)]).toEqual([false, 0]);
      expect(await outcome).toMatchObject([aborted]);
    });

    test('that has aborted already prevents the subscription', async () => {
      const start = vi.fn();
      expect(await Promise.allSettled([use(Observable.create(start), AbortSignal.abort('why'))])).toMatchObject([
        aborted,
      ]);
      expect(start).not.toHaveBeenCalled();
    });

    test('keeps no listener after any ending', async () => {
      const { signal } = new AbortController();
      const endings = [Observable.just(1), Observable.error('offline')];
      const sources = [...endings, ...endings.map((source) => source.delaySubscription(1))];
      await Promise.allSettled(sources.map((source) => use(source, signal)));
      expect(listenersOf(signal)).toBe(0);
    });

    test('must be one', async () => {
      await expect(use(Observable.never(), new AbortController())).rejects.toThrow('signal must be an AbortSignal');
    });
  });

  test('keeps no listener after disposal or a break', async () => {
    const { signal } = new AbortController();
    const source = Observable.never().startWith(1);
    source.subscribe(() => {}, { signal }).dispose();
    for await (const _ of source.values({ signal })) break;
    expect(listenersOf(signal)).toBe(0);
  });

  test('stops a synchronous source from within', () => {
    const controller = new AbortController();
    const seen = [];
    Observable.range(0, Infinity).subscribe((n) => seen.push(n) === 2 && controller.abort(), controller);
    expect(seen).toEqual([0, 1]);
  });

  test("comes from `create`'s observer and from a bag", () => {
    const bag = new DisposeBag();
    let inner;
    Observable.create(({ signal }) => {
      inner = signal;
    }).subscribe(undefined, bag);
    expect(inner.aborted).toBe(false);
    bag.clear();
    expect(inner.aborted).toBe(true);
  });
});

test('`using` disposes subscriptions and bags, also on a throw', () => {
  const source = new PublishSubject();
  expect(() => {
    using _subscription = source.subscribe();
    using bag = new DisposeBag();
    source.subscribe().disposedBy(bag);
    throw new Error(`observed: ${source.hasObservers}`);
  }).toThrow('observed: true');
  expect(source.hasObservers).toBe(false);
});

test('`Observable.using` and a bag take whatever `using` takes', async () => {
  const dispose = vi.fn();
  await all(
    Observable.using(
      () => ({ [Symbol.dispose]: dispose }),
      async () => 1,
    ),
  );
  new DisposeBag({ [Symbol.dispose]: dispose }).dispose();
  expect(dispose).toHaveBeenCalledTimes(2);
});

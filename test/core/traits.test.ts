import {
  BehaviorRelay,
  Completable,
  Driver,
  Infallible,
  Maybe,
  Observable,
  PublishRelay,
  SharingScheduler,
  Signal,
  Single,
} from 'elver';
import { completed, next, TestScheduler } from 'elver/testing';
import { describe, expect, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';
import { bang, boom, END, failed, listen, manual, rxError, spans, throwing } from './support.js';

/** Subscribes with the handlers called `names`, and gives the calls that they got. */
function callsTo(source, ...names) {
  const calls = [];
  source.subscribe(Object.fromEntries(names.map((name) => [name, (...args) => calls.push([name, ...args])])));
  return calls;
}

describe('Single', () => {
  const outcomeOf = (single) => callsTo(single, 'onSuccess', 'onFailure', 'onDisposed');

  test.each([
    ['onSuccess', 'onFailure'],
    ['onFailure', 'onSuccess'],
  ])('is settled by %s, whatever follows', (first, second) => {
    const single = Single.create((observer) => {
      observer[first](1);
      observer[first](2);
      observer[second](3);
    });
    expect(outcomeOf(single)).toEqual([[first, 1], ['onDisposed']]);
  });

  test('gives its outcome as a promise', async () => {
    await expect(Single.just(1).value()).resolves.toBe(1);
    await expect(Single.error(boom).value()).rejects.toBe(boom);
    await expect(
      Single.fromAsync(async () => undefined)
        .toArray()
        .value(),
    ).resolves.toEqual([undefined]);
  });

  test('gives its outcome as a Result', () => {
    expect(listen(Single.just(1).asResult())).toEqual([{ kind: 'success', value: 1 }, END]);
    expect(listen(Single.error(boom).asResult())).toEqual([{ kind: 'failure', error: boom }, END]);
  });

  test('zip runs its sources at once, and the first failure cancels the rest', () => {
    const scheduler = new TestScheduler();
    const slow = scheduler.createColdObservable([next(50, 'slow'), completed(50)]);
    const failing = Single.timer(20, { scheduler }).map(throwing(boom));
    scheduler.start(() => Single.zip([slow.asSingle(), failing]));
    expect(spans(slow)).toEqual([[200, 220]]);
    expect(listen(Single.zip([Single.just(1), Single.just('a')]))).toEqual([[1, 'a'], END]);
    expect(listen(Single.zip([]))).toEqual([[], END]);
  });

  test('goes on as a Maybe or a Completable', () => {
    const one = Single.just(1);
    expect(listen(one.filter((n) => n > 1))).toEqual([END]);
    expect(listen(one.flatMapMaybe((n) => Maybe.just(n + 1)))).toEqual([2, END]);
    expect(listen(one.flatMapMaybe(() => Maybe.empty()))).toEqual([END]);
    expect(listen(one.flatMapCompletable(Completable.error))).toEqual([failed(1)]);
  });

  test.each([
    ['retry(0)', Single.just(1).retry(0)],
    ['retryWhen', Single.error(boom).retryWhen(() => Observable.empty())],
    ['catch([])', Single.catch([])],
  ])('fails with noElements where %s would leave it empty', (_, single) => {
    expect(listen(single)).toEqual([failed(rxError('noElements'))]);
  });

  test.each([
    ['do', (single) => single.do({ afterSuccess: throwing(boom) })],
    ['takeUntil', (single, other) => single.takeUntil(other)],
  ])('has one outcome even if %s fails after the element', (_, apply) => {
    const [source, other] = [manual(), manual()];
    const heard = listen(apply(source.first(), other).catchAndReturn(2), () => other.started && other.fail(boom));
    source.send(1);
    expect([heard, takeReported()]).toEqual([[1, END], [boom]]);
  });

  test('has one element even if a share replays it and then reconnects', () => {
    const source = manual();
    const shared = source.first().share({ scope: 'forever' });
    listen(shared.asObservable().take(1));
    source.send(1);
    const heard = listen(shared);
    source.send(2);
    expect(heard).toEqual([1, END]);
  });

  test('keeps an error that comes before the element', () => {
    expect(listen(Single.error(boom).do({}))).toEqual([failed(boom)]);
  });

  test('flattened into an Observable, may be empty, or emit again and then fail', () => {
    const flattened = (inner) =>
      Single.just(0)
        .flatMap(() => inner)
        .do({})
        .retryWhen(() => Observable.error(bang));
    expect(listen(flattened(Observable.empty()))).toEqual([END]);
    expect(listen(flattened(Observable.error(boom).startWith(1, 2)))).toEqual([1, 2, failed(bang)]);
  });

  test('gives its element to a subscriber that joins a share just after it', () => {
    const source = manual();
    const shared = source.first().share();
    let latecomer;
    listen(shared, () => {
      latecomer = listen(shared);
    });
    source.send(1);
    expect(latecomer).toEqual([1, END]);
  });
});

describe('Maybe', () => {
  test.each([
    ['onSuccess', [1]],
    ['onError', [boom]],
    ['onCompleted', []],
  ])('has the one outcome %s', (outcome, args) => {
    const maybe = Maybe.create((observer) => observer[outcome](...args));
    expect(callsTo(maybe, 'onSuccess', 'onError', 'onCompleted')).toEqual([[outcome, ...args]]);
  });

  test('completes after its element for an ordinary observer', () => {
    expect(callsTo(Maybe.just(1), 'onNext', 'onCompleted')).toEqual([['onNext', 1], ['onCompleted']]);
  });

  test('stands for nothing by undefined in promises', async () => {
    await expect(Maybe.empty().value()).resolves.toBeUndefined();
    await expect(
      Maybe.fromAsync(async () => null)
        .ifEmpty('none')
        .value(),
    ).resolves.toBeNull();
    await expect(
      Maybe.fromAsync(async () => undefined)
        .ifEmpty('none')
        .value(),
    ).resolves.toBe('none');
  });
});

describe('Completable', () => {
  test.each([
    ['onError', [boom]],
    ['onCompleted', []],
  ])('has the one outcome %s', (outcome, args) => {
    const completable = Completable.create((observer) => observer[outcome](...args));
    expect(callsTo(completable, 'onError', 'onCompleted')).toEqual([[outcome, ...args]]);
  });

  test('drops the result of its promise', async () => {
    await expect(
      Completable.fromAsync(async () => 1)
        .toArray()
        .value(),
    ).resolves.toEqual([]);
    await expect(Completable.error(boom).value()).rejects.toBe(boom);
  });

  test('takes a promise, or a job for each item of a stream', async () => {
    const done = [];
    const job = (item) => Completable.fromAsync(async () => done.push(item));
    const all = Completable.from(Promise.resolve('dropped')).andThen(Completable.fromPull(Observable.of(1, 2), job));
    expect([await all.toArray().value(), done]).toEqual([[], [1, 2]]);
  });

  test('andThen goes on only after a completion', () => {
    expect(listen(Completable.empty().andThen(Single.just(1)))).toEqual([1, END]);
    expect(listen(Completable.error(boom).andThen(Single.just(1)))).toEqual([failed(boom)]);
  });

  test.each([
    ['concat', 300, [250, 300]],
    ['zip', 250, [200, 250]],
  ])('%s completes when all its sources have', (name, end, secondSpan) => {
    const scheduler = new TestScheduler();
    const work = scheduler.createColdObservable([completed(50)]);
    const { events } = scheduler.start(() => Completable[name]([work.asCompletable(), work.asCompletable()]));
    expect(events).toEqual([completed(end)]);
    expect(spans(work)).toEqual([[200, 250], secondSpan]);
  });
});

describe.each([
  ['asInfallible', Infallible],
  ['asDriver', Driver],
  ['asSignal', Signal],
])('%s', (convert, Trait) => {
  const failing = Observable.error(boom).startWith(1);

  test.each([
    ['onErrorJustReturn', undefined, [1, undefined, END]],
    ['onErrorFallbackTo', Trait.of(2, 3), [1, 2, 3, END]],
    ['onErrorRecover', Trait.just, [1, boom, END]],
  ])('replaces an error through %s', (option, value, expected) => {
    expect(listen(failing[convert]({ [option]: value }))).toEqual(expected);
  });

  test('needs no fallback for a sequence that cannot fail', () => {
    expect(listen(Infallible.of(1, 2)[convert]())).toEqual([1, 2, END]);
  });

  test.each([
    ['onErrorRecover', () => failing[convert]({ onErrorRecover: throwing(bang) })],
    ["an operator's callback", () => Trait.of(1, 2).map((n) => (n === 1 ? n : throwing(bang)()))],
  ])('reports a throw from %s, and completes', (_, make) => {
    expect([listen(make()), takeReported()]).toEqual([[1, END], [bang]]);
  });

  test("reports a throw from groupBy's selector once, however many groups are heard", () => {
    const groups = Trait.of(1, 2, 3).groupBy((n) => (n < 3 ? n : throwing(bang)()));
    expect([listen(groups.mergeAll()), takeReported()]).toEqual([[1, 2, END], [bang]]);
  });

  test('passes on the error of an inner that may fail', () => {
    expect(listen(Trait.just(1).flatMap(() => failing))).toEqual([1, failed(boom)]);
  });
});

describe.each([
  ['Driver', 'asDriver', 'drive', [1, 2]],
  ['Signal', 'asSignal', 'emit', [2]],
])('%s', (_, convert, bind, heardByLatecomer) => {
  test('runs its source and its operators once for all subscribers', () => {
    const [source, transform] = [manual(), vi.fn((n) => n)];
    const shared = source[convert]({ onErrorJustReturn: 0 }).map(transform);
    const first = listen(shared);
    source.send(1);
    const second = listen(shared);
    source.send(2);
    expect([first, second]).toEqual([[1, 2], heardByLatecomer]);
    expect([source.started, transform.mock.calls.length]).toEqual([1, 2]);
    first.dispose();
    second.dispose();
    expect([source.live, listen(shared)]).toEqual([0, []]);
  });

  test('delivers synchronously, and never re-entrantly', () => {
    const [source, order] = [manual(), []];
    listen(source[convert]({ onErrorJustReturn: 0 }), (n) => {
      if (n === 1) source.send(2);
      order.push(n);
    });
    source.send(1);
    expect(order).toEqual([1, 2]);
  });

  test(`${bind} feeds relays, functions and handlers`, () => {
    const [relay, calls] = [new BehaviorRelay(0), []];
    const handlers = { onCompleted: () => calls.push('completed'), onDisposed: () => calls.push('disposed') };
    Infallible.just(1)
      [convert]()
      [bind](relay, (n) => calls.push(n), handlers);
    expect([relay.value, calls]).toEqual([1, [1, 'completed', 'disposed']]);
  });

  test('delivers and waits on the scheduler that it was made under', () => {
    const [scheduler, relay] = [new TestScheduler(), new PublishRelay()];
    const mocked = SharingScheduler.mock(scheduler, () => relay[convert]().delay(50));
    const unmocked = listen(relay[convert]());
    scheduler.scheduleAt(300, () => relay.accept(1));
    expect(scheduler.start(() => mocked).events).toEqual([next(351, 1)]);
    relay.accept(2);
    expect(unmocked).toEqual([1, 2]);
  });
});

test('SharingScheduler.mock puts the default back after a throw', () => {
  expect(() => SharingScheduler.mock(new TestScheduler(), throwing(boom))).toThrow(boom);
  expect(listen(Driver.just(1))).toEqual([1, END]);
});

test.each([Observable, Single, Maybe, Completable, Infallible, Driver, Signal])(
  '$name is no thenable',
  async (Trait) => {
    const source = Trait.never();
    expect(await source).toBe(source);
  },
);

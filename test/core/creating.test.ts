import { BooleanDisposable, CurrentThreadScheduler, MainScheduler, Observable } from 'elver';
import { completed, next, TestScheduler } from 'elver/testing';
import { describe, expect, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';
import { boom, END, failed, listen, manual, spans, throwing } from './support.js';

describe('create', () => {
  test('runs once for each subscriber, and not before', () => {
    let runs = 0;
    const source = Observable.create((observer) => observer.onNext(++runs));
    expect(runs).toBe(0);
    expect([listen(source), listen(source)]).toEqual([[1], [2]]);
  });

  test.each([
    ['onCompleted', END],
    ['onError', failed(boom)],
  ])('says nothing after %s', (ending, heard) => {
    const source = Observable.create((observer) => {
      observer.onNext(1);
      observer[ending](boom);
      observer.onNext(2);
      observer.onCompleted();
    });
    expect(listen(source)).toEqual([1, heard]);
  });

  test.each([
    ['a function', (release) => release],
    ['a disposable', (dispose) => ({ dispose })],
    ['a foreign subscription', (unsubscribe) => ({ unsubscribe })],
    ['a resource for `using`', (release) => ({ [Symbol.dispose]: release })],
  ])('takes %s as its teardown, and runs it once', (_, toTeardown) => {
    const release = vi.fn();
    const heard = listen(Observable.create(() => toTeardown(release)));
    expect(release).not.toHaveBeenCalled();
    heard.dispose();
    heard.dispose();
    expect(release).toHaveBeenCalledOnce();
  });

  test('runs the teardown of a sequence that ended before returning it', () => {
    const teardown = new BooleanDisposable();
    listen(
      Observable.create((observer) => {
        observer.onCompleted();
        return teardown;
      }),
    );
    expect(teardown.isDisposed).toBe(true);
  });

  test('shows disposal through isDisposed and signal', () => {
    const subscribe = vi.fn();
    const heard = listen(Observable.create(subscribe));
    const [observer] = subscribe.mock.lastCall;
    const { signal } = observer;
    expect([observer.isDisposed, signal.aborted]).toEqual([false, false]);
    heard.dispose();
    expect([observer.isDisposed, signal.aborted]).toEqual([true, true]);
  });

  test('fails with what its function throws', () => {
    expect(listen(Observable.create(throwing(boom)))).toEqual([failed(boom)]);
  });

  test('reports what its function throws after the end', () => {
    const source = Observable.create((observer) => {
      observer.onCompleted();
      throw boom;
    });
    expect(listen(source)).toEqual([END]);
    expect(takeReported()).toEqual([boom]);
  });
});

describe('sequences', () => {
  const countTo = (last, scheduler?) =>
    Observable.generate(
      1,
      (n) => n <= last,
      (n) => n + 1,
      scheduler,
    );

  test.each([
    ['just', Observable.just(undefined), [undefined, END]],
    ['of', Observable.of(1, [2], null), [1, [2], null, END]],
    ['of nothing', Observable.of(), [END]],
    ['from an array', Observable.from([1, 2]), [1, 2, END]],
    ['from a set', Observable.from(new Set([1, 2])), [1, 2, END]],
    ['from a string', Observable.from('ab'), ['a', 'b', END]],
    ['from a sequence', Observable.from(Observable.of(1, 2)), [1, 2, END]],
    ['fromOptional(0)', Observable.fromOptional(0), [0, END]],
    ['fromOptional(null)', Observable.fromOptional(null), [END]],
    ['fromOptional(undefined)', Observable.fromOptional(undefined), [END]],
    ['empty', Observable.empty(), [END]],
    ['never', Observable.never(), []],
    ['error', Observable.error(undefined), [failed(undefined)]],
    ['range', Observable.range(-1, 3), [-1, 0, 1, END]],
    ['range of none', Observable.range(5, 0), [END]],
    ['repeatElement', Observable.repeatElement('a').take(2), ['a', 'a', END]],
    ['generate', countTo(3), [1, 2, 3, END]],
  ])('%s gives the same to each subscriber', (_, source, expected) => {
    expect([listen(source), listen(source)]).toEqual([expected, expected]);
  });

  test.each([
    ['from', (scheduler) => Observable.from([1, 2], scheduler)],
    ['range', (scheduler) => Observable.range(1, 2, scheduler)],
    ['generate', (scheduler) => countTo(2, scheduler)],
  ])('%s takes one action of a scheduler for each event', (_, make) => {
    const scheduler = new TestScheduler();
    expect(scheduler.start(() => make(scheduler)).events).toEqual([next(201, 1), next(202, 2), completed(203)]);
    expect(listen(make(MainScheduler.instance))).toEqual([1, 2, END]);
    expect(listen(make(CurrentThreadScheduler.instance))).toEqual([1, 2, END]);
  });

  test('repeatElement on a scheduler stops when disposed', () => {
    const scheduler = new TestScheduler();
    const { events } = scheduler.start(() => Observable.repeatElement('a', scheduler), { disposed: 203 });
    expect(events).toEqual([next(201, 'a'), next(202, 'a')]);
  });

  test.each([
    [7, [next(201, 7), completed(202)]],
    [null, [completed(201)]],
  ])('fromOptional(%s) uses its scheduler', (element, expected) => {
    const scheduler = new TestScheduler();
    expect(scheduler.start(() => Observable.fromOptional(element, scheduler)).events).toEqual(expected);
  });

  test('an iterator that throws fails the sequence', () => {
    expect(listen(Observable.generate(1, () => true, throwing(boom)))).toEqual([1, failed(boom)]);
  });

  test('a static works detached from its class', () => {
    const { of } = Observable;
    expect(listen(of(1, 2).flatMap(Observable.just))).toEqual([1, 2, END]);
  });
});

describe('deferred', () => {
  test('calls its factory at each subscription', () => {
    let calls = 0;
    const source = Observable.deferred(() => Observable.just(++calls));
    expect([listen(source), listen(source)]).toEqual([
      [1, END],
      [2, END],
    ]);
  });

  test('fails with what its factory throws', () => {
    expect(listen(Observable.deferred(throwing(boom)))).toEqual([failed(boom)]);
  });

  test('does not subscribe if its factory disposes the subscription', () => {
    const [stop, source] = [manual(), manual()];
    const deferred = Observable.deferred(() => {
      stop.send('stop');
      return source;
    });
    expect(listen(deferred.takeUntil(stop))).toEqual([END]);
    expect(source.started).toBe(0);
  });

  test('reports what its factory throws after disposing the subscription', () => {
    const stop = manual();
    const deferred = Observable.deferred(() => {
      stop.send('stop');
      throw boom;
    });
    expect(listen(deferred.takeUntil(stop))).toEqual([END]);
    expect(takeReported()).toEqual([boom]);
  });
});

describe('using', () => {
  test.each([
    ['completion', [completed(50)], 250],
    ['disposal', [], 1000],
  ])('holds its resource until %s', (_, records, releasedAt) => {
    const scheduler = new TestScheduler();
    const source = scheduler.createColdObservable(records);
    const releases = [];
    const acquire = () => ({ source, dispose: () => releases.push(scheduler.clock) });
    scheduler.start(() => Observable.using(acquire, (resource) => resource.source));
    expect(releases).toEqual([releasedAt]);
    expect(spans(source)).toEqual([[200, releasedAt]]);
  });

  test('releases its resource if the factory throws', () => {
    const resource = new BooleanDisposable();
    expect(listen(Observable.using(() => resource, throwing(boom)))).toEqual([failed(boom)]);
    expect(resource.isDisposed).toBe(true);
  });

  test('releases a resource whose making disposed the subscription', () => {
    const [stop, resource] = [manual(), new BooleanDisposable()];
    const acquire = () => {
      stop.send('stop');
      return resource;
    };
    listen(Observable.using(acquire, Observable.never).takeUntil(stop));
    expect(resource.isDisposed).toBe(true);
  });

  test('fails if the resource cannot be made', () => {
    expect(listen(Observable.using(throwing(boom), Observable.never))).toEqual([failed(boom)]);
  });
});

describe('fromPull', () => {
  test.each([
    [undefined, 1],
    [2, 2],
  ])('with a concurrency of %s, asks for an item only when one of %i slots is free', async (concurrency, slots) => {
    const jobs = [manual(), manual(), manual()];
    let pulled = 0;
    async function* items() {
      while (pulled < jobs.length) yield jobs[pulled++];
    }
    const settle = () => new Promise((resolve) => setImmediate(resolve));
    const heard = listen(Observable.fromPull(items(), (job) => job, { concurrency }));
    for (const [index, job] of jobs.entries()) {
      await settle();
      expect(pulled).toBe(Math.min(index + slots, jobs.length));
      job.send(index);
      job.end();
    }
    await settle();
    expect(heard).toEqual([0, 1, 2, END]);
  });

  test('goes on past jobs that finish at once', async () => {
    expect(
      await Observable.fromPull(Observable.of(1, 2, 3), Observable.just)
        .toArray()
        .value(),
    ).toEqual([1, 2, 3]);
  });
});

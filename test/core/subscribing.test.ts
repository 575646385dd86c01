import { getEventListeners } from 'node:events';
import { BehaviorRelay, Binder, Observable, PublishRelay, ReplaySubject, Single } from 'elver';
import { TestScheduler, trackResources } from 'elver/testing';
import { describe, expect, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';
import { bang, boom, END, failed, listen, manual, throwing } from './support.js';

const { of, just, empty } = Observable;

describe('subscribe', () => {
  test('needs no observer', () => {
    const source = manual();
    const subscription = source.subscribe();
    source.send(1);
    expect([source.live, subscription.isDisposed]).toEqual([1, false]);
    source.end();
    expect([source.live, subscription.isDisposed]).toEqual([0, true]);
  });

  test('passes a function each element, and nothing else', () => {
    const onNext = vi.fn();
    of(1, 2).subscribe(onNext);
    expect(onNext.mock.calls).toEqual([[1], [2]]);
    expect(onNext.mock.contexts).toEqual([undefined, undefined]);
  });

  test.each([
    ['onNext', 'onError', 'onCompleted'],
    ['next', 'error', 'complete'],
  ])('calls %s, %s and %s as methods', (...names) => {
    const observer = Object.fromEntries(names.map((name) => [name, vi.fn()]));
    just(1).subscribe(observer);
    Observable.error(boom).subscribe(observer);
    expect(names.map((name) => observer[name].mock.calls)).toEqual([[[1]], [[boom]], [[]]]);
    for (const name of names) expect(observer[name].mock.contexts[0]).toBe(observer);
  });

  test.each([
    ['completion', (source) => source.end()],
    ['an error', (source) => source.fail(boom)],
    ['disposal', () => {}],
  ])('calls onDisposed once after %s', (_, end) => {
    const [source, onDisposed] = [manual(), vi.fn()];
    const subscription = source.subscribe({ onError() {}, onDisposed });
    end(source);
    subscription.dispose();
    subscription.dispose();
    expect(onDisposed).toHaveBeenCalledOnce();
  });

  test('hears nothing that is sent from its own last handler', () => {
    const [source, heard] = [manual(), []];
    const subscription = source.subscribe({
      onNext: (element) => heard.push(element),
      onError: () => source.end(),
      onCompleted: () => heard.push(END),
    });
    source.fail(boom);
    expect([heard, subscription.isDisposed]).toEqual([[], true]);
  });

  test('reports an error that has no handler', () => {
    Observable.error(boom).subscribe(() => {});
    Observable.error(bang).subscribe({ onCompleted() {} });
    expect(takeReported()).toEqual([boom, bang]);
  });

  test.each([
    ['onNext', (source) => source.send(1)],
    ['onError', (source) => source.fail(bang)],
    ['onCompleted', (source) => source.end()],
    ['onDisposed', (source) => source.end()],
  ])('reports a throw from %s, and ends the subscription', (handler, send) => {
    const source = manual();
    const subscription = source.subscribe({ [handler]: throwing(boom) });
    send(source);
    expect([takeReported(), subscription.isDisposed, source.live]).toEqual([[boom], true, 0]);
  });
});

describe('a signal', () => {
  test('disposes the subscription when it aborts', () => {
    const [source, controller, onDisposed] = [manual(), new AbortController(), vi.fn()];
    const subscription = source.subscribe({ onDisposed }, { signal: controller.signal });
    expect(source.live).toBe(1);
    controller.abort();
    expect([subscription.isDisposed, source.live]).toEqual([true, 0]);
    expect(onDisposed).toHaveBeenCalledOnce();
  });

  test('keeps the source from being subscribed if it has aborted', () => {
    const source = manual();
    const subscription = source.subscribe(() => {}, { signal: AbortSignal.abort() });
    expect([subscription.isDisposed, source.started]).toEqual([true, 0]);
  });

  test('stops a synchronous source', () => {
    const [controller, heard] = [new AbortController(), []];
    Observable.range(1, 9).subscribe((n) => heard.push(n) === 2 && controller.abort(), controller);
    expect(heard).toEqual([1, 2]);
  });

  test('loses its listener when the sequence ends', () => {
    const [source, { signal }] = [manual(), new AbortController()];
    source.subscribe(undefined, { signal });
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    source.end();
    empty().subscribe(undefined, { signal });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('subscribeWith', () => {
  const note =
    (name) =>
    (owner, ...args) =>
      owner.push([name, ...args]);
  const handlers = Object.fromEntries(
    ['onNext', 'onError', 'onCompleted', 'onDisposed'].map((each) => [each, note(each)]),
  );

  test.each([
    ['completes', just(1), [['onNext', 1], ['onCompleted'], ['onDisposed']]],
    ['fails', Observable.error(boom), [['onError', boom], ['onDisposed']]],
  ])('passes the owner first to the handlers of a sequence that %s', (_, source, expected) => {
    const owner = [];
    source.subscribeWith(owner, handlers);
    expect(owner).toEqual(expected);
  });

  test("takes a function, or a trait's own handlers", () => {
    const owner = [];
    just(1).subscribeWith(owner, note('function'));
    Single.just(2).subscribeWith(owner, { onSuccess: note('onSuccess') });
    Single.error(boom).subscribeWith(owner, { onFailure: note('onFailure') });
    expect(owner.map(String)).toEqual(['function,1', 'onSuccess,2', 'onFailure,Error: boom']);
  });
});

describe('bindTo', () => {
  test('feeds one subscription to observers, relays, Binders and functions', () => {
    const [source, subject, relay, label, seen] = [manual(), new ReplaySubject(), new BehaviorRelay(0), {}, []];
    const binder = new Binder(label, (target, text) => Object.assign(target, { text }));
    source.bindTo(subject, relay, binder, (element) => seen.push(element));
    source.send(1);
    source.end();
    expect([listen(subject), listen(relay), label, seen]).toEqual([[1, END], [1], { text: 1 }, [1]]);
    expect(source.started).toBe(1);
  });

  test('gives an error to the observers, and reports it once for the targets that cannot take it', () => {
    const subject = new ReplaySubject();
    Observable.error(boom).bindTo(new PublishRelay(), subject, () => {});
    expect([listen(subject), takeReported()]).toEqual([[failed(boom)], [boom]]);
  });

  test('serves the other targets before a throw ends the subscription', () => {
    const seen = [];
    of(1, 2).bindTo(throwing(boom), (element) => seen.push(element));
    expect([seen, takeReported()]).toEqual([[1], [boom]]);
  });
});

test('a throw that finds a later operator ended already is reported, and a late error of the source is not', () => {
  const [failing, throwingSource] = [manual(), manual()];
  listen(failing.take(1), () => failing.fail(bang));
  listen(throwingSource.map((n) => (n === 1 ? n : throwing(boom)())).take(1), () => throwingSource.send(2));
  failing.send(1);
  throwingSource.send(1);
  expect(takeReported()).toEqual([boom]);
});

test('the leak check sees subscriptions, connections and timers', () => {
  using tracker = trackResources();
  using _subscription = Observable.timer(1, { scheduler: new TestScheduler() }).subscribe();
  using _connection = manual().publish().connect();
  expect(tracker.leaks().map(({ kind }) => kind)).toEqual(['subscription', 'timer', 'subscription']);
});

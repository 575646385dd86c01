import { BehaviorSubject, Observable, PublishSubject, ReplaySubject } from 'elver';
import { completed, next, TestScheduler } from 'elver/testing';
import { describe, expect, test, vi } from 'vitest';
import { boom, END, failed, listen, manual, spans, throwing } from './support.js';

const { of } = Observable;

describe('share', () => {
  test('by default replays nothing, and runs its source from the first subscriber to the last', () => {
    const source = manual();
    const shared = source.share();
    const first = listen(shared);
    source.send(1);
    const second = listen(shared);
    source.send(2);
    first.dispose();
    source.send(3);
    second.dispose();
    expect([first, second]).toEqual([
      [1, 2],
      [2, 3],
    ]);
    expect([source.started, source.live]).toEqual([1, 0]);
  });

  test.each([
    ['whileConnected', []],
    ['forever', [2, 3]],
  ])('with the scope %s replays %j after a disconnection', (scope, replayed) => {
    const source = manual();
    const shared = source.share({ replay: 2, scope });
    const first = listen(shared);
    source.send(1, 2, 3);
    first.dispose();
    expect([listen(shared), source.started]).toEqual([replayed, 2]);
  });

  test('reconnects for a subscriber that comes from the ending', () => {
    const source = manual();
    const heard = listen(source.share({ replay: 1 }).retry(2));
    source.send(1);
    source.fail(boom);
    source.send(2);
    expect([heard, source.started]).toEqual([[1, 2], 2]);
  });

  test('keeps a new connection when the subscribers of the old one leave', () => {
    const source = manual();
    const shared = source.share();
    listen(shared.retry());
    listen(shared);
    source.fail(boom);
    listen(shared);
    expect([source.started, source.live]).toEqual([2, 1]);
  });

  test('does not connect for a subscriber that the replay satisfies', () => {
    const source = manual();
    const shared = source.share({ replay: 1, scope: 'forever' });
    listen(shared.take(1));
    source.send(1);
    expect([listen(shared.take(1)), source.started]).toEqual([[1, END], 1]);
  });
});

describe('a connectable', () => {
  test('runs its source from connect until that is disposed', () => {
    const scheduler = new TestScheduler();
    const source = scheduler.createHotObservable([next(250, 1), next(350, 2), next(450, 3)]);
    const published = source.publish();
    scheduler.scheduleAt(300, () => {
      const connection = published.connect();
      scheduler.scheduleAt(400, () => connection.dispose());
    });
    expect(scheduler.start(() => published).events).toEqual([next(350, 2)]);
    expect(spans(source)).toEqual([[300, 400]]);
  });

  test('has one connection at a time, which ends with the source', () => {
    const source = manual();
    const published = source.publish();
    const connection = published.connect();
    expect(published.connect()).toBe(connection);
    source.end();
    expect([connection.isDisposed, source.started]).toEqual([true, 1]);
    published.connect().dispose();
    expect([source.started, source.live]).toEqual([2, 0]);
  });

  test('stays connected without subscribers', () => {
    const source = manual();
    const published = source.publish();
    const connection = published.connect();
    listen(published).dispose();
    expect(source.live).toBe(1);
    connection.dispose();
  });

  test.each([
    ['publish', (source) => source.publish(), []],
    ['replay(1)', (source) => source.replay(1), [3]],
    ['replay(2)', (source) => source.replay(2), [2, 3]],
    ['replayAll', (source) => source.replayAll(), [1, 2, 3]],
  ])('from %s replays what it should', (_, apply, replayed) => {
    const source = manual();
    const connectable = apply(source);
    connectable.connect();
    source.send(1, 2, 3);
    const heard = listen(connectable);
    source.fail(boom);
    expect(heard).toEqual([...replayed, failed(boom)]);
  });
});

describe('multicast', () => {
  test('feeds the subject that it is given', () => {
    const subject = new BehaviorSubject(0);
    const connectable = of(1, 2).multicast(subject);
    const heard = listen(connectable);
    connectable.connect();
    expect([heard, subject.value]).toEqual([[0, 1, 2, END], 2]);
    expect(listen(connectable.refCount())).toEqual([END]);
  });

  test('makes a subject for each connection', () => {
    const makeSubject = vi.fn(() => new ReplaySubject());
    const shared = of(1).multicast(makeSubject).refCount();
    expect([...listen(shared), ...listen(shared)]).toEqual([1, END, 1, END]);
    expect(makeSubject).toHaveBeenCalledTimes(2);
  });

  test('with a selector, runs the source once for each subscriber, however often the selector uses it', () => {
    const scheduler = new TestScheduler();
    const source = scheduler.createColdObservable([next(10, 1), next(20, 2), next(30, 3)]);
    const twice = (shared) => Observable.merge(shared, shared).take(3);
    const { events } = scheduler.start(() => source.multicast(() => new PublishSubject(), twice));
    expect(events).toEqual([next(210, 1), next(210, 1), next(220, 2), completed(220)]);
    expect(spans(source)).toEqual([[200, 220]]);
  });

  test.each([
    ['the subject factory', (source) => source.multicast(throwing(boom))],
    ['the subject factory under refCount', (source) => source.multicast(throwing(boom)).refCount()],
    ['the subject factory beside a selector', (source) => source.multicast(throwing(boom), (shared) => shared)],
    ['the selector', (source) => source.multicast(() => new PublishSubject(), throwing(boom))],
  ])('fails, without connecting, with a throw from %s', (_, apply) => {
    const source = manual();
    expect([listen(apply(source)), source.started]).toEqual([[failed(boom)], 0]);
  });
});

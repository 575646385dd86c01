import {
  BooleanDisposable,
  CompositeDisposable,
  Disposables,
  DisposeBag,
  MainScheduler,
  Observable,
  RefCountDisposable,
  ScheduledDisposable,
  SerialDisposable,
  SingleAssignmentDisposable,
} from 'elver';
import { TestScheduler } from 'elver/testing';
import { describe, expect, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';
import { boom, manual, throwing } from './support.js';

function singleAssignment(teardown) {
  const disposable = new SingleAssignmentDisposable();
  disposable.setDisposable(teardown);
  return disposable;
}

describe.each([
  ['Disposables.create', (teardown) => Disposables.create(teardown)],
  ['CompositeDisposable', (teardown) => new CompositeDisposable(teardown)],
  ['DisposeBag', (teardown) => new DisposeBag(teardown)],
  ['SerialDisposable', (disposable) => Object.assign(new SerialDisposable(), { disposable })],
  ['SingleAssignmentDisposable', singleAssignment],
  ['RefCountDisposable', (teardown) => new RefCountDisposable(teardown)],
  ['ScheduledDisposable', (teardown) => new ScheduledDisposable(MainScheduler.instance, teardown)],
  ['a subscription', (teardown) => Observable.create(() => teardown).subscribe()],
])('%s', (_, make) => {
  test.each(['dispose', 'unsubscribe', Symbol.dispose])('runs its teardown once, through %s', (method) => {
    const teardown = vi.fn();
    const disposable = make(teardown);
    expect([disposable.isDisposed, teardown.mock.calls]).toEqual([false, []]);
    disposable[method]();
    disposable[method]();
    expect([disposable.isDisposed, teardown.mock.calls]).toEqual([true, [[]]]);
  });

  test('goes with the bag that it is put in', () => {
    const [bag, inner] = [new DisposeBag(), new BooleanDisposable()];
    make(inner).disposedBy(bag);
    expect(inner.isDisposed).toBe(false);
    bag.dispose();
    expect(inner.isDisposed).toBe(true);
  });

  test('reports what its teardown throws', () => {
    make(throwing(boom)).dispose();
    expect(takeReported()).toEqual([boom]);
  });

  test('may be disposed from its own teardown', () => {
    const teardown = vi.fn(() => disposable.dispose());
    const disposable = make(teardown);
    disposable.dispose();
    expect(teardown).toHaveBeenCalledOnce();
  });
});

test('a `using` declaration disposes at the end of its block', () => {
  const source = manual();
  {
    using _subscription = source.subscribe();
    expect(source.live).toBe(1);
  }
  expect(source.live).toBe(0);
});

test('Disposables.create runs its teardowns in order, past one that throws', () => {
  const order = [];
  Disposables.create(() => order.push(1), throwing(boom), { dispose: () => order.push(2) }).dispose();
  expect([order, takeReported()]).toEqual([[1, 2], [boom]]);
  expect(Disposables.create().isDisposed).toBe(false);
});

test('BooleanDisposable may start disposed', () => {
  expect([new BooleanDisposable().isDisposed, new BooleanDisposable(true).isDisposed]).toEqual([false, true]);
});

describe('DisposeBag', () => {
  test('stays usable after clear, and not after dispose', () => {
    const [a, b, c] = [1, 2, 3].map(() => new BooleanDisposable());
    const bag = new DisposeBag(a);
    bag.clear();
    bag.insert(b);
    expect([a.isDisposed, b.isDisposed, bag.isDisposed]).toEqual([true, false, false]);
    bag.dispose();
    bag.insert(c);
    expect([b.isDisposed, c.isDisposed, bag.size]).toEqual([true, true, 0]);
  });

  test('counts each live member once', () => {
    const [source, member] = [manual(), new BooleanDisposable()];
    const subscription = source.subscribe();
    const bags = [
      new DisposeBag(member, member, subscription, new BooleanDisposable(true)),
      new DisposeBag(subscription),
    ];
    expect(bags.map(({ size }) => size)).toEqual([2, 1]);
    source.end();
    expect(bags.map(({ size }) => size)).toEqual([1, 0]);
  });

  test('keeps what a teardown inserts while it is being cleared', () => {
    const late = new BooleanDisposable();
    const bag = new DisposeBag(() => bag.insert(late));
    bag.clear();
    expect([late.isDisposed, bag.size]).toEqual([false, 1]);
  });

  test('has a signal for each filling', () => {
    const bag = new DisposeBag();
    const first = bag.signal;
    bag.clear();
    const second = bag.signal;
    expect([first.aborted, second.aborted]).toEqual([true, false]);
    bag.dispose();
    expect([second.aborted, bag.signal.aborted]).toEqual([true, true]);
  });
});

test('CompositeDisposable removes a member by its key', () => {
  const [group, removed, stranger] = [new CompositeDisposable(() => {}), vi.fn(), new BooleanDisposable()];
  const key = group.insert(removed);
  expect(group.count).toBe(2);
  group.remove(key);
  group.remove(stranger);
  expect([group.count, removed.mock.calls.length, stranger.isDisposed]).toEqual([1, 1, false]);
  group.dispose();
  expect([group.insert(stranger), stranger.isDisposed]).toEqual([undefined, true]);
});

test('SerialDisposable disposes what it replaces, and what comes too late', () => {
  const [serial, a, b, c] = [new SerialDisposable(), ...[1, 2, 3].map(() => new BooleanDisposable())];
  serial.disposable = a;
  serial.disposable = b;
  serial.disposable = b;
  expect(serial.disposable).toBe(b);
  expect([a.isDisposed, b.isDisposed]).toEqual([true, false]);
  serial.dispose();
  serial.disposable = c;
  expect([b.isDisposed, c.isDisposed, serial.disposable]).toEqual([true, true, undefined]);
});

test('SingleAssignmentDisposable disposes a late arrival, and refuses a second', () => {
  const [single, late] = [new SingleAssignmentDisposable(), new BooleanDisposable()];
  single.dispose();
  single.setDisposable(late);
  expect(late.isDisposed).toBe(true);
  expect(() => single.setDisposable(late)).toThrow('a disposable has been set already');
});

test('RefCountDisposable waits for itself and for everything that it has retained, each counted once', () => {
  const resource = new BooleanDisposable();
  const counted = new RefCountDisposable(resource);
  const [first, second] = [counted.retain(), counted.retain()];
  counted.dispose();
  counted.dispose();
  first.dispose();
  first.dispose();
  expect([resource.isDisposed, counted.isDisposed]).toEqual([false, false]);
  second.dispose();
  expect([resource.isDisposed, counted.isDisposed]).toEqual([true, true]);
});

test('ScheduledDisposable disposes on its scheduler', () => {
  const [scheduler, resource] = [new TestScheduler(), new BooleanDisposable()];
  new ScheduledDisposable(scheduler, resource).dispose();
  expect(resource.isDisposed).toBe(false);
  scheduler.start();
  expect(resource.isDisposed).toBe(true);
});

test('Symbol.dispose can be replaced or spied on, like any method', () => {
  const prototype = Object.getPrototypeOf(BooleanDisposable.prototype);
  expect(Object.getOwnPropertyDescriptor(prototype, Symbol.dispose)).toMatchObject({
    writable: true,
    configurable: true,
  });
});

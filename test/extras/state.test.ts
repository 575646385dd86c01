import { BehaviorRelay, DisposeBag, Driver, Observable, PublishRelay, PublishSubject, Single } from 'elver';
import { Action, ActivityIndicator, batch, derived, system, trackActivity } from 'elver/extras';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';
import { boom, trace } from './support.js';

const bag = new DisposeBag();
afterEach(() => bag.clear());

function heard(source) {
  const seen = [];
  source.subscribe({ onNext: (element) => seen.push(element), onCompleted: () => seen.push('|') }).disposedBy(bag);
  return seen;
}

describe('derived', () => {
  test('never shows a mix of old and new inputs, whoever subscribed first', () => {
    const a = new BehaviorRelay(1);
    const twice = derived([a], (x) => 2 * x);
    const both = derived([a, twice], (x, y) => `${x},${y}`);
    const readEarly = heard(a.map(() => both.value));
    const [pairs, doubles] = [heard(both), heard(twice)];
    a.accept(2);
    expect([readEarly, pairs, doubles]).toEqual([
      ['1,2', '2,4'],
      ['1,2', '2,4'],
      [2, 4],
    ]);
  });

  test('computes nothing while unobserved, and once for each change otherwise', () => {
    const a = new BehaviorRelay(1);
    const compute = vi.fn((x) => x + 1);
    const next = derived([a], compute);
    a.accept(2);
    expect(compute).not.toHaveBeenCalled();
    expect([next.value, next.value, heard(next), heard(next)]).toEqual([3, 3, [3], [3]]);
    a.accept(3);
    bag.clear();
    a.accept(4);
    expect(compute.mock.calls).toEqual([[2], [3]]);
    expect(heard(next)).toEqual([5]);
  });

  test('an unchanged result goes no further', () => {
    const a = new BehaviorRelay(1);
    const isOdd = derived([a], (x) => x % 2 === 1);
    const labels = heard(derived([isOdd], (odd) => ({ odd })));
    a.accept(3);
    a.accept(4);
    expect(labels).toEqual([{ odd: true }, { odd: false }]);
  });

  test('a ladder of diamonds is not walked once for each path', () => {
    const a = new BehaviorRelay(1);
    let top = a;
    for (let rung = 0; rung < 50; rung++) top = derived([top, top], (left, right) => left + right);
    const seen = heard(top);
    a.accept(2);
    expect(seen).toEqual([2 ** 50, 2 ** 51]);
  });

  test('a subscriber may write to an input', () => {
    const a = new BehaviorRelay(1);
    const both = derived([a, derived([a], (x) => 2 * x)], (x, y) => `${x},${y}`);
    both.subscribe(() => a.value < 3 && a.update((x) => x + 1)).disposedBy(bag);
    const seen = heard(both);
    a.accept(2);
    expect(seen).toEqual(['3,6', '2,4', '3,6']);
  });

  test('a throw is reported once, and the subscribers get the next good value', () => {
    const a = new BehaviorRelay(1);
    const fragile = derived([a], (x) => (x === 2 ? boom() : x));
    const seen = [heard(fragile), heard(fragile), heard(derived([fragile], (x) => x))];
    a.accept(2);
    expect(() => fragile.value).toThrow('boom');
    const late = heard(fragile);
    expect(takeReported()).toEqual([new Error('boom')]);
    a.accept(3);
    expect([...seen, late]).toEqual([[1, 3], [1, 3], [1, 3], [3]]);
  });
});

describe('batch', () => {
  test('emits once, when the outermost is over, though value is current inside', () => {
    const [a, b] = [new BehaviorRelay(1), new BehaviorRelay(1)];
    const sum = derived([a, b], (x, y) => x + y);
    const seen = heard(sum);
    const inside = batch(() => {
      batch(() => a.accept(10));
      b.accept(20);
      return [sum.value, seen.length];
    });
    expect([inside, seen]).toEqual([
      [30, 1],
      [2, 30],
    ]);
  });

  test('still emits when the action throws', () => {
    const a = new BehaviorRelay(1);
    const seen = heard(derived([a], (x) => x));
    expect(() => batch(() => boom(a.accept(2)))).toThrow('boom');
    a.accept(3);
    expect(seen).toEqual([1, 2, 3]);
  });
});

describe('Action', () => {
  test('runs one execution at a time, and says so', () => {
    const reply = new PublishSubject();
    const work = vi.fn(() => reply.take(1));
    const action = new Action(work);
    const seen = [action.elements, action.isExecuting, action.isEnabled].map(heard);
    action.execute('first');
    action.execute('ignored');
    reply.onNext('done');
    expect(work.mock.calls).toEqual([['first']]);
    expect(seen).toEqual([['done'], [false, true, false], [true, false, true]]);
  });

  test('outlives failures, and can be executed again from its errors', () => {
    const action = new Action((n) => (n === 0 ? boom() : n === 1 ? Single.error('lost') : Single.just(n)));
    const [elements, errors] = [heard(action.elements), heard(action.errors)];
    action.errors.emit(() => action.execute(errors.length)).disposedBy(bag);
    action.execute(0);
    expect([elements, errors]).toEqual([[2], [new Error('boom'), 'lost']]);
  });

  test('reports an error that nobody listens for', () => {
    new Action(() => Observable.error('lost')).execute();
    expect(takeReported()).toEqual(['lost']);
  });

  test('as a binding target, heeds `enabled` even while nothing observes it', () => {
    const [taps, enabled] = [new PublishRelay(), new PublishRelay()];
    const action = new Action(Single.just, { enabled });
    const elements = heard(action.elements);
    taps.asSignal().emit(action).disposedBy(bag);
    taps.accept('too early');
    enabled.accept(true);
    taps.accept('now');
    enabled.accept(false);
    taps.accept('too late');
    expect(elements).toEqual(['now']);
  });

  test('disposal cancels the execution and lets go of `enabled`', () => {
    const [reply, enabled] = [new PublishSubject(), new PublishSubject()];
    const action = new Action(() => reply, { enabled });
    enabled.onNext(true);
    action.execute();
    action.dispose();
    action.execute();
    expect([reply.hasObservers, enabled.hasObservers]).toEqual([false, false]);
    expect([heard(action.isExecuting), heard(action.isEnabled)]).toEqual([[false], [false]]);
  });
});

test('an ActivityIndicator is true while anything it tracks runs, however that ends', () => {
  const events = trace((cold) => {
    const isBusy = new ActivityIndicator();
    const tracked = (script, start) => cold(script).pipe(trackActivity(isBusy)).delaySubscription(start);
    const work = [tracked('20:|', 10), tracked('20:#lost', 20).catch(Observable.empty), tracked('', 60).takeFor(70)];
    return Observable.merge(isBusy, ...work);
  });
  expect(events).toBe('0:false 10:true 40:false 60:true 70:false');
});

describe('system', () => {
  const add = (sum, step) => sum + step;

  test('folds in the events that the state gives rise to', () => {
    const events = trace((cold) =>
      system(
        0,
        add,
        () => cold('10:1 50:1'),
        (state) => state.flatMapLatest((sum) => cold(sum === 1 ? '5:10' : '')),
      ),
    );
    expect(events).toBe('0:0 10:1 15:11 50:12');
  });

  test('every feedback sees every state in order, even of a synchronous loop', () => {
    const watched = [];
    const counter = system(
      0,
      add,
      (state) => state.takeWhile((sum) => sum < 20_000).map(() => 1),
      (state) => state.do({ onNext: (sum) => watched.push(sum) }).ignoreElements(),
    );
    const all = Array.from({ length: 20_001 }, (_, sum) => sum);
    expect(counter).toBeInstanceOf(Driver);
    expect([heard(counter), watched]).toEqual([all, all]);
  });

  test('fails with a feedback that may fail, and otherwise reports what `reduce` throws', () => {
    expect(trace((cold) => system(0, add, () => cold('5:#lost')))).toBe('0:0 5:#lost');
    expect(trace(() => system(0, boom, () => Driver.timer(5)))).toBe('0:0 5:|');
    expect(takeReported()).toEqual([new Error('boom')]);
  });
});

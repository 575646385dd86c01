import { stripVTControlCharacters } from 'node:util';
import { Observable } from 'elver';
import { completed, error, marbles, matchers, next, TestScheduler, trackResources } from 'elver/testing';

function failureOf(assertion) {
  try {
    assertion();
  } catch ({ message }) {
    return stripVTControlCharacters(message);
  }
  throw new Error('The assertion passed');
}

/** The tests of the matchers, for either runner. */
export function testMatchers(test, expect) {
  expect.extend(matchers);

  test('compares an observer or its events with records or a diagram', () => {
    const observer = new TestScheduler().start(() => Observable.of({ id: 1 }));
    expect(observer).toHaveEvents([next(200, { id: 1 }), completed(200)]);
    expect(observer.events).toHaveEvents('(a|)', { a: { id: 1 } }, { start: 200 });
    expect(marbles('-#')).toHaveEvents([error(1, new Error('error'))]);
    expect([next(0, new Set([1]))]).toHaveEvents([next(0, expect.any(Set))]);
  });

  test('tells apart times, order, length, errors and the contents of collections', () => {
    for (const other of ['-(ab)', '(ba)', 'a', '(abc)', '(ab|)', '']) expect(marbles('(ab)')).not.toHaveEvents(other);
    expect(marbles('#')).not.toHaveEvents([error(0, new Error('other'))]);
    expect([next(0, new Set([1]))]).not.toHaveEvents([next(0, new Set([2]))]);
    expect([next(0, undefined)]).not.toHaveEvents([completed(0)]);
  });

  test('shows expected and actual aligned, and flags the first difference', () => {
    const actual = [next(210, 1), next(230, '2'), error(230, new Error('offline'))];
    expect(failureOf(() => expect(actual).toHaveEvents([next(210, 1), next(220, 2), completed(300)]))).toContain(
      [
        'The events differ from index 1 on (expected 3, actual 3).',
        '',
        'time       210   220   230   230                300',
        'expected  ─1─────2──────────────────────────────|────',
        "actual    ─1───────────'2'───# Error: offline────────",
        '                 ^     ^',
      ].join('\n'),
    );
  });

  test('shows the neighbourhood of a late difference, and the whole of a large element', () => {
    const records = (last) =>
      Array.from({ length: 500 }, (_, n) => next(n, n === 300 ? `${'x'.repeat(50)}${last}` : n));
    const message = failureOf(() => expect(records('new')).toHaveEvents(records('old')));
    expect(message).toContain('showing 292 to 315');
    expect(message).toMatch(/xold[\s\S]*xnew/);
    expect(message.split('\n').length).toBeLessThan(40);
  });

  test('explains a failed negation', () => {
    expect(failureOf(() => expect(marbles('a')).not.toHaveEvents('a'))).toContain('Expected other events than these');
  });

  test('compares subscriptions', () => {
    const scheduler = new TestScheduler();
    const source = scheduler.createHotObservable([]);
    scheduler.start(() => source);
    expect(source).toHaveSubscriptions([{ subscribe: 200, unsubscribe: 1000 }]);
    expect(failureOf(() => expect(source).toHaveSubscriptions([{ subscribe: 200, unsubscribe: Infinity }]))).toMatch(
      /expected {2}─subscribe─+still open─+\nactual {4}─subscribe───unsubscribe─+/,
    );
  });

  test('lists leaks, each from the line that made it', () => {
    const tracker = trackResources();
    const subscription = Observable.never().subscribe();
    expect(failureOf(() => expect(tracker).toHaveNoLeaks())).toMatch(/A subscription is still live:\n.*suite\.js:\d+/);
    subscription.dispose();
    expect(tracker).toHaveNoLeaks();
    tracker.dispose();
  });

  test('refuses what it cannot compare, even when negated', () => {
    expect(() => expect(Observable.never()).not.toHaveEvents([])).toThrow('received must be an array of records');
    expect(() => expect([]).not.toHaveEvents([1])).toThrow('expected[0] must be a record');
    expect(() => expect([]).not.toHaveSubscriptions([[0, 1]])).toThrow('expected must be an array of {subscribe');
    expect(() => expect({}).not.toHaveNoLeaks()).toThrow('the result of trackResources()');
  });

  test('the asynchronous clock works in this runner', () =>
    new TestScheduler().runAsync(async (scheduler) => {
      const observer = scheduler.createObserver();
      Observable.from(Promise.resolve('a')).delay(2).subscribe(observer);
      await scheduler.advanceByAsync(9);
      expect(observer).toHaveEvents('--a|');
    }));
}

import { Completable, Driver, Infallible, Maybe, Observable, PublishSubject, Signal, Single } from 'elver';
import { concatMapEager, concatMapLatest } from 'elver/extras';
import { describe, expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { listen } from './support/kit.js';

// A poll calls itself from a selector, once a round. The chain must not grow with the rounds.

/** Twice the most stages that a chain may have. */
const ROUNDS = 2400;

/** A scheduler that runs its actions in order when told to, and keeps none of them. */
function makeClock() {
  const due = new Set();
  const schedule = (action) => {
    due.add(action);
    return () => due.delete(action);
  };
  return {
    due,
    now: 0,
    schedule,
    scheduleRelative: (_, action) => schedule(action),
    run(turns = Infinity) {
      let left = turns;
      for (const action of due) {
        if (left-- === 0) break;
        due.delete(action);
        action();
      }
    },
  };
}

function stackDepth() {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  const { length } = new Error().stack.split('\n');
  Error.stackTraceLimit = stackTraceLimit;
  return length;
}

const FLATTENERS = {
  flatMap: (outer, select) => outer.flatMap(select),
  flatMapLatest: (outer, select) => outer.flatMapLatest(select),
  flatMapFirst: (outer, select) => outer.flatMapFirst(select),
  concatMap: (outer, select) => outer.concatMap(select),
  mergeAll: (outer, select) => outer.map(select).mergeAll(),
  concatAll: (outer, select) => outer.map(select).concatAll(),
  switchLatest: (outer, select) => outer.map(select).switchLatest(),
  concatMapEager: (outer, select) => outer.pipe(concatMapEager(select)),
  concatMapLatest: (outer, select) => outer.pipe(concatMapLatest(select)),
};

/** Polls `rounds` times, and ends with `last`. `round` is given a tick, and a function for the rest of the poll. */
function poll(Class, rounds, round, last = Class.just('done')) {
  const scheduler = makeClock();
  const from = (n) => (n === rounds ? last : round(Class.timer(1, { scheduler }), () => from(n + 1), scheduler));
  return { scheduler, sequence: from(0) };
}

function outcomeOf({ scheduler, sequence }) {
  const heard = listen(sequence);
  scheduler.run();
  return heard;
}

const DONE = { elements: ['done'], ending: 'completed' };

describe.each([Observable, Single, Maybe, Infallible, Driver, Signal].map((Class) => [Class.name, Class]))(
  'a poll on a %s',
  (_, Class) => {
    test.each(Object.entries(FLATTENERS))('goes on through %s', (_, flatten) => {
      expect(outcomeOf(poll(Class, ROUNDS, flatten))).toMatchObject(DONE);
    });

    test.each([
      ['deferred', (tick, rest) => tick.flatMap(() => Class.deferred(rest))],
      ['a second selector', (tick, rest) => tick.flatMap(() => Class.just(0).flatMapLatest(rest))],
      ['a request', (tick, rest) => tick.flatMap(Class.just).flatMap(rest)],
    ])('goes on through %s', (_, round) => {
      expect(outcomeOf(poll(Class, ROUNDS, round))).toMatchObject(DONE);
    });

    test('passes on the error of its last round', () => {
      const failing = poll(Class, ROUNDS, FLATTENERS.flatMap, Observable.error('lost'));
      expect(outcomeOf(failing).ending).toEqual({ error: 'lost' });
    });

    test('is released by disposal', () => {
      const { scheduler, sequence } = poll(Class, Infinity, FLATTENERS.flatMapLatest);
      const { subscription } = listen(sequence);
      scheduler.run(500);
      expect(scheduler.due.size).toBe(1);
      subscription.dispose();
      expect(scheduler.due.size).toBe(0);
    });
  },
);

test.each([Infallible, Driver])('a throw in the last round of a poll that cannot fail is reported once', (Class) => {
  const throwing = Class.just(0).flatMap(() => JSON.parse(''));
  expect(outcomeOf(poll(Class, ROUNDS, FLATTENERS.flatMap, throwing)).ending).toBe('completed');
  expect(takeReported()).toEqual([expect.any(SyntaxError)]);
});

test.each([
  ['flatMapMaybe', Single, (tick, rest) => tick.flatMapMaybe(rest), Maybe.empty()],
  ['flatMapCompletable', Single, (tick, rest) => tick.flatMapCompletable(rest), Completable.empty()],
  ['catch', Single, (tick, rest) => tick.flatMap(() => Single.error('again').catch(rest))],
  ['andThen', Single, (tick, rest) => tick.flatMap(() => Completable.empty().andThen(rest()))],
  ['startWith', Driver, (tick, rest) => tick.flatMap(() => rest().startWith(1))],
  ['merge', Observable, (tick, rest) => tick.flatMap(() => Observable.merge(tick.flatMap(Observable.just), rest()))],
  [
    'an outer that outlives the next round',
    Observable,
    (tick, rest) => tick.concat(Observable.concat(tick, tick).ignoreElements()).flatMap(rest),
  ],
  ['a synchronous sequence', Observable, (_, rest) => Observable.of(0).flatMap(rest)],
])('a poll goes on through %s', (_, Class, round, last) => {
  expect(outcomeOf(poll(Class, ROUNDS, round, last)).ending).toBe('completed');
});

test('a level that has another inner left is kept', () => {
  const [other, scheduler] = [new PublishSubject(), makeClock()];
  const from = (n) =>
    n === 9
      ? Observable.just('done')
      : Observable.timer(1, { scheduler }).flatMap(() => (n === 4 ? Observable.merge(other, from(5)) : from(n + 1)));
  const heard = outcomeOf({ scheduler, sequence: from(0) });
  other.onNext('other');
  expect(heard).toMatchObject({ elements: ['done', 'other'], ending: undefined });
  other.onCompleted();
  expect(heard.ending).toBe('completed');
});

test('the last round is as near to the subscriber after 100,000 rounds as after five, and the heap as small', () => {
  const measure = (rounds) => {
    const figures = {};
    const { scheduler, sequence } = poll(Single, rounds, FLATTENERS.flatMap);
    sequence.subscribe(() => {
      globalThis.gc();
      Object.assign(figures, { stack: stackDepth(), heap: process.memoryUsage().heapUsed });
    });
    scheduler.run();
    return figures;
  };
  const [short, long] = [measure(5), measure(100_000)];
  expect(long.stack).toBe(short.stack);
  expect(long.heap - short.heap).toBeLessThan(2_000_000);
});

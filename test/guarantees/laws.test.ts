import { Observable } from 'elver';
import { completed, error, next, TestScheduler } from 'elver/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listen } from './support/kit.js';
import { withoutStackTraces } from './support/stack-traces.js';
import { STREAMS } from './support/traits.js';

withoutStackTraces();

const { just, empty, never, merge, from } = Observable;

const timeline = fc.record({
  isHot: fc.boolean(),
  elements: fc.array(fc.tuple(fc.nat(3), fc.nat(5)), { maxLength: 5 }),
  ending: fc.constantFrom('completed', 'completed', 'error', undefined),
});

function sourceOf(scheduler, { isHot, elements, ending }) {
  let time = isHot ? 200 : 0;
  const after = (gap) => {
    time += gap;
    return time;
  };
  const records = elements.map(([gap, element]) => next(after(gap), element));
  if (ending) records.push(ending === 'error' ? error(after(1), 'failure') : completed(after(1)));
  return isHot ? scheduler.createHotObservable(records) : scheduler.createColdObservable(records);
}

const f = (x) => x * 2 + 1;
const g = (x) => x % 4;
const p = (x) => x % 2 === 0;
const q = (x) => x > 1;
const add = (sum, x) => sum + x;
const offset = (source) => (x) => source.map((y) => x + y);

/** Each law gives two sequences that send the same events at the same times, whatever `a`, `b` and `c` do. */
const LAWS = {
  'map keeps identity': (a) => [a.map((x) => x), a],
  'maps compose': (a) => [a.map(f).map(g), a.map((x) => g(f(x)))],
  'filters compose': (a) => [a.filter(p).filter(q), a.filter((x) => p(x) && q(x))],
  'filter moves across map': (a) => [a.map(f).filter(q), a.filter((x) => q(f(x))).map(f)],
  'just is the left identity of flatMap': (a, _b, _c, n) => [just(n).flatMap(offset(a)), offset(a)(n)],
  'just is the right identity of flatMap': (a) => [a.flatMap(just), a],
  'flatMap is associative': (a, b, c) => [
    a.flatMap(offset(b)).flatMap(offset(c)),
    a.flatMap((x) => offset(b)(x).flatMap(offset(c))),
  ],
  'flatMap is map, then mergeAll': (a, b) => [a.flatMap(offset(b)), a.map(offset(b)).mergeAll()],
  'concatMap is mergeAll(1)': (a, b) => [a.concatMap(offset(b)), a.map(offset(b)).mergeAll(1)],
  'flatMapLatest is map, then switchLatest': (a, b) => [a.flatMapLatest(offset(b)), a.map(offset(b)).switchLatest()],
  'concat is associative': (a, b, c) => [a.concat(b).concat(c), a.concat(b.concat(c))],
  'empty is the identity of concat': (a) => [empty().concat(a).concat(empty()), a],
  'merge is associative': (a, b, c) => [merge(merge(a, b), c), merge(a, merge(b, c))],
  'empty is the identity of merge': (a) => [merge(a, empty()), a],
  'map distributes over merge': (a, b) => [merge(a, b).map(f), merge(a.map(f), b.map(f))],
  'amb is associative': (a, b, c) => [a.amb(b).amb(c), a.amb(b.amb(c))],
  'never is the identity of amb': (a) => [never().amb(a), a],
  'catch is associative': (a, b, c) => [a.catch(() => b).catch(() => c), a.catch(() => b.catch(() => c))],
  'error is the identity of catch': (a) => [a.catch(Observable.error), a],
  'retry is catch with the same source': (a) => [a.retry(2), a.catch(() => a)],
  'startWith is concat after just': (a, _b, _c, n) => [a.startWith(n), just(n).concat(a)],
  'takes compose': (a, _b, _c, n) => [a.take(n).take(2), a.take(Math.min(n, 2))],
  'skips add up': (a, _b, _c, n) => [a.skip(n).skip(2), a.skip(n + 2)],
  'reduce is the last of scan': (a) => [a.reduce(0, add), a.scan(0, add).startWith(0).takeLast(1)],
  'dematerialize undoes materialize': (a) => [a.materialize().dematerialize(), a],
  'distinctUntilChanged is idempotent': (a) => [
    a.distinctUntilChanged().distinctUntilChanged(),
    a.distinctUntilChanged(),
  ],
  'merging the groups undoes groupBy': (a) => [a.groupBy(g).mergeAll(), a],
  'merging the windows undoes window': (a, _b, _c, n) => [a.window({ count: n + 1 }).mergeAll(), a],
  'sharing changes nothing for one subscriber': (a) => [a.share({ replay: 1 }), a],
};

test.each(Object.entries(LAWS))('%s', (_, law) => {
  const eventsOf = (side, timelines, n) => {
    const scheduler = new TestScheduler();
    const sources = timelines.map((each) => sourceOf(scheduler, each));
    return scheduler.start(() => law(...sources, n)[side]).events;
  };
  fc.assert(
    fc.property(fc.tuple(timeline, timeline, timeline), fc.nat(3), (timelines, n) => {
      expect(eventsOf(0, timelines, n)).toEqual(eventsOf(1, timelines, n));
    }),
    { seed: 4, numRuns: 60 },
  );
});

/** An operator, and what it does to an array. */
const MODELS = [
  [(s) => s.map(f), (xs) => xs.map(f)],
  [(s) => s.map(g), (xs) => xs.map(g)],
  [(s) => s.filter(q), (xs) => xs.filter(q)],
  [(s) => s.compactMap((x) => (p(x) ? x : null)), (xs) => xs.filter(p)],
  [(s) => s.scan(0, add), (xs) => xs.map((_, index) => xs.slice(0, index + 1).reduce(add))],
  [(s) => s.distinctUntilChanged(), (xs) => xs.filter((x, index) => x !== xs[index - 1])],
  [(s) => s.skip(1), (xs) => xs.slice(1)],
  [(s) => s.take(4), (xs) => xs.slice(0, 4)],
  [(s) => s.takeLast(3), (xs) => xs.slice(-3)],
  [(s) => s.startWith(2), (xs) => [2, ...xs]],
  [(s) => s.concat(s), (xs) => [...xs, ...xs]],
  [(s) => s.reduce(0, add), (xs) => [xs.reduce(add, 0)]],
];

test.each(STREAMS)('a chain on a synchronous $name does what array methods do', (trait) => {
  fc.assert(
    fc.property(fc.array(fc.nat(5)), fc.array(fc.constantFrom(...MODELS), { maxLength: 7 }), (numbers, steps) => {
      const chain = steps.reduce((source, [operator]) => operator(source), trait.from(from(numbers)));
      const elements = steps.reduce((xs, [, model]) => model(xs), numbers);
      expect(listen(chain)).toMatchObject({ elements, ending: 'completed' });
    }),
    { seed: 5, numRuns: 200 },
  );
});

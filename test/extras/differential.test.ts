import * as extras from 'elver/extras';
import fc from 'fast-check';
import * as rxjs from 'rxjs';
import { expect, test } from 'vitest';
import { records, show, trace } from './support.js';

// Each operator runs beside RxJS's own on the same random timelines, and must give the same events at the same times.

const timeline = fc
  .tuple(fc.array(fc.tuple(fc.nat(4), fc.nat(6)), { maxLength: 8 }), fc.nat(4), fc.constantFrom('|', '|', '#lost', ''))
  .map(([steps, lastGap, ending]) => {
    let time = 10;
    const at = (gap) => {
      time += 10 * gap;
      return time;
    };
    return [...steps.map(([gap, element]) => `${at(gap)}:${element}`), ending && `${at(lastGap)}:${ending}`].join(' ');
  });

function traceRxjs(build) {
  const scheduler = new rxjs.VirtualTimeScheduler();
  const cold = (script) =>
    new rxjs.Observable((subscriber) => {
      for (const { time, event } of records(script)) {
        const { element, error } = event;
        const send = { next: () => subscriber.next(element), error: () => subscriber.error(error) }[event.kind];
        subscriber.add(scheduler.schedule(send ?? (() => subscriber.complete()), time));
      }
    });
  const events = [];
  const log = (event) => events.push(show({ time: scheduler.frame, event }));
  const subscription = build(cold, scheduler).subscribe({
    next: (element) => log({ kind: 'next', element }),
    error: (error) => log({ kind: 'error', error: error instanceof rxjs.EmptyError ? { code: 'noElements' } : error }),
    complete: () => log({ kind: 'completed' }),
  });
  scheduler.schedule(() => subscription.unsubscribe(), 100_000);
  scheduler.flush();
  return events.join(' ');
}

const isSmall = (x) => x < 4;
const throwsOnFive = (x) => {
  if (x === 5) throw new Error('five');
  return x % 2;
};
const waits = (cold) => (x) => cold(['5:0 7:|', '25:0', '15:|', '10:0', '0:0', '20:#late', '30:0 40:0'][x]);
// No two groups fall idle together: the libraries order such ties differently.
const idleTime = ({ key }) => (key ? 15 : 17);
const children = (cold) => (x) => cold(x >= 4 ? '5:|' : `10:${x + 2} 15:${x + 3} 20:|`);

/** Each is written once, for the library that it is given. */
const alike = {
  pairwise: (library) => library.pairwise(),
  distinct: (library) => library.distinct(),
  'distinct by key': (library) => library.distinct(throwsOnFive),
  bufferCount: (library, { n }) => library.bufferCount(n + 1),
  'bufferCount with overlaps and gaps': (library, { n, m }) => library.bufferCount(n + 1, m + 1),
  repeat: (library, { n }) => library.repeat(n),
  'audit by selector': (library, { cold }) => library.audit(waits(cold)),
  delayWhen: (library, { cold }) => library.delayWhen(waits(cold)),
  expand: (library, { cold }) => library.expand(children(cold)),
  skipLast: (library, { n }) => library.skipLast(n),
  endWith: (library) => library.endWith(8, 9),
  count: (library) => library.count(),
  'count by predicate': (library) => library.count(throwsOnFive),
  every: (library) => library.every(isSmall),
  find: (library) => library.find(throwsOnFive),
  last: (library) => library.last(),
  'last by predicate': (library) => library.last(isSmall),
  timestamp: (library, { scheduler }) => library.timestamp(scheduler),
  timeInterval: (library, { scheduler }) => library.timeInterval(scheduler),
};

/** Elver's, and then RxJS's, where they are spelled differently. */
const counterparts = {
  'audit by time': [({ n }) => extras.audit(10 * n + 5), ({ n, scheduler }) => rxjs.auditTime(10 * n + 5, scheduler)],
  bufferWithTrigger: [({ other }) => extras.bufferWithTrigger(other), ({ other }) => rxjs.buffer(other)],
  partition: [
    ({ n }) =>
      (source) =>
        source.pipe(extras.partition(throwsOnFive))[n % 2],
    ({ n }) =>
      (source) =>
        rxjs.partition(source, throwsOnFive)[n % 2],
  ],
  groupByUntil: [
    () => (source) =>
      source
        .pipe(extras.groupByUntil(isSmall, (group) => group.debounce(idleTime(group))))
        .flatMap((group) => group.toArray()),
    ({ scheduler }) =>
      rxjs.pipe(
        rxjs.groupBy(isSmall, { duration: (group) => group.pipe(rxjs.debounceTime(idleTime(group), scheduler)) }),
        rxjs.mergeMap(rxjs.toArray()),
      ),
  ],
};

const pairs = [
  ...Object.entries(alike).map(([name, make]) => [name, (given) => make(extras, given), (given) => make(rxjs, given)]),
  ...Object.entries(counterparts).map(([name, both]) => [name, ...both]),
];

test.each(pairs)('%s agrees with RxJS', (_, ours, theirs) => {
  const agrees = (script, otherScript, n, m) => {
    const through = (make) => (cold, scheduler) =>
      cold(script).pipe(make({ cold, scheduler, n, m, other: cold(otherScript) }));
    expect(trace(through(ours))).toBe(traceRxjs(through(theirs)));
  };
  fc.assert(fc.property(timeline, timeline, fc.nat(3), fc.nat(3), agrees), { seed: 6, numRuns: 150 });
});

import { Completable, Driver, Infallible, Maybe, Observable, Signal, Single } from 'elver';
import * as extras from 'elver/extras';
import { expect, test } from 'vitest';
import { trace } from './support.js';

const { elements, errors, nwise, ofType } = extras;

test('nwise slides a window over the elements', () => {
  expect(trace((cold) => cold('1:1 2:2 3:3 4:4 5:|').pipe(nwise(3)))).toBe('3:[1,2,3] 4:[2,3,4] 5:|');
});

test('elements and errors take a materialized sequence apart', () => {
  expect(trace((cold) => cold('1:a 2:#lost').materialize().pipe(elements()))).toBe('1:a 2:|');
  expect(trace((cold) => cold('1:a 2:#lost').materialize().pipe(errors()).map(String))).toBe('2:Error: lost 2:|');
});

test('ofType matches subclasses and primitives, and never null', async () => {
  const failure = new TypeError('wrong');
  const kept = (type) => Observable.of(1, 'a', null, undefined, failure, 2n).pipe(ofType(type)).toArray().value();
  expect(await kept(Error)).toEqual([failure]);
  expect(await kept(String)).toEqual(['a']);
  expect(await kept(BigInt)).toEqual([2n]);
});

const traits = { O: Observable, S: Single, M: Maybe, C: Completable, I: Infallible, D: Driver, G: Signal };
const always = () => true;

// The trait that each gives for an Observable, Single, Maybe, Completable, Infallible, Driver and siGnal.
test.each([
  ['OSMCIDG', 'distinct', []],
  ['OSMCIDG', 'bufferCount', [2]],
  ['OSMCIDG', 'batchBy', [{ maxCount: 2 }]],
  ['OSMCIDG', 'rateLimit', [{ count: 1, per: 1 }]],
  ['OSMCIDG', 'retryWithBackoff', []],
  ['OSMCIDG', 'audit', [1]],
  ['OSMCIDG', 'timestamp', []],
  ['OSMCIDG', 'timeInterval', []],
  ['OSMCIDG', 'shareWithGrace', [1]],
  ['OSMCIDG', 'groupByUntil', [always, 1]],
  ['OSMCIDG', 'trackActivity', [new extras.ActivityIndicator()]],
  ['OMMCIDG', 'pairwise', []],
  ['OMMCIDG', 'nwise', [2]],
  ['OMMCIDG', 'skipLast', [1]],
  ['OMMCIDG', 'ofType', [Number]],
  ['OMMCIDG', 'pausable', [Infallible.never()]],
  ['OMMCOOO', 'pausableBuffered', [Observable.never()]],
  ['OMMCIDG', 'delayWhen', [Infallible.just]],
  ['OSSSIDG', 'count', []],
  ['OSSSIDG', 'every', [always]],
  ['OSSSIDG', 'find', [always]],
  ['SSSSSSS', 'last', []],
  ['OOOCIDG', 'repeat', [2]],
  ['OOOOIDG', 'endWith', [1]],
  ['OOOOIDG', 'expand', [Infallible.just]],
  ['OOOOIDG', 'bufferWithTrigger', [Infallible.never()]],
])('%s: the traits of %s', (expected, name, args) => {
  const results = Object.values(traits).map((trait) => trait.never().pipe(extras[name](...args)));
  expect(results.map((result) => Object.keys(traits).find((key) => result instanceof traits[key])).join('')).toBe(
    expected,
  );
});

test.each([
  ['nwise', [0], 'size'],
  ['skipLast', [-1], 'count'],
  ['repeat', [1.5], 'count'],
  ['bufferCount', [2, 0], 'startEvery'],
  ['batchBy', [{}], 'options'],
  ['batchBy', [{ maxWait: Number.NaN }], 'maxWait'],
  ['rateLimit', [{ count: 0, per: 1 }], 'count'],
  ['rateLimit', [{ count: 1 }], 'per'],
  ['retryWithBackoff', [{ maxAttempts: 0 }], 'maxAttempts'],
  ['retryWithBackoff', [{ jitter: 2 }], 'jitter'],
  ['retryWithBackoff', [{ factor: Number.NaN }], 'factor'],
  ['cache', [{ ttl: Number.NaN }], 'ttl'],
  ['audit', [], 'ms'],
  ['shareWithGrace', [], 'ms'],
  ['groupByUntil', [always], 'idle'],
  ['concatMapEager', [always, 0], 'maxConcurrent'],
  ['concatMapLatest', [], 'selector'],
  ['pausable', [true], 'isRunning'],
  ['trackActivity', [], 'indicator'],
  ['derived', [[Observable.never()], always], 'each input'],
])('%s(%j) throws at the call, naming %s', (name, args, argument) => {
  expect(() => extras[name](...args)).toThrow(`${name}: ${argument} must be`);
});

test("a Single's element is passed on at once, before its source hears of the completion", () => {
  const operators = [
    ofType(Number),
    extras.skipLast(0),
    extras.trackActivity(new extras.ActivityIndicator()),
    (source) => extras.partition(Boolean)(source)[0],
  ];
  for (const operator of operators) {
    const log: string[] = [];
    Single.just(1)
      .do({ afterSuccess: () => log.push('after') })
      .pipe(operator)
      .asObservable()
      .subscribe(() => log.push('element'));
    expect(log).toEqual(['element', 'after']);
  }
});

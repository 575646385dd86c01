import { Observable, ReplayRelay, ReplaySubject } from 'elver';
import * as extras from 'elver/extras';
import { describe, expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { listen } from './support/kit.js';
import { TRAITS } from './support/traits.js';

// Each row: the operator, the argument that the error must name, and a call with the bad value in that place.

const method = (name, argument, args = (bad) => [bad]) => [name, argument, (source, bad) => source[name](...args(bad))];
const extra = (name, argument, args = (bad) => [bad]) => [
  name,
  argument,
  (source, bad) => source.pipe(extras[name](...args(bad))),
];
const fixed = (name, argument, args = (bad) => [bad]) => [
  name,
  argument,
  (source, bad) => (source.constructor[name] ?? Observable[name])(...args(bad)),
];
const option = (name, rest) => (bad) => [{ ...rest, [name]: bad }];
const second = (first) => (bad) => [first, bad];

const COUNTS = [
  ...['take', 'takeLast', 'skip'].map((name) => method(name, 'count')),
  ...['buffer', 'window'].map((name) => method(name, 'count', option('count'))),
  method('elementAt', 'index'),
  method('mergeAll', 'maxConcurrent'),
  method('retry', 'maxAttempts'),
  method('replay', 'bufferSize'),
  method('share', 'replay', option('replay')),
  method('values', 'bufferSize', option('bufferSize')),
  fixed('range', 'count', second(0)),
  ['ReplaySubject', 'bufferSize', (_, bad) => new ReplaySubject(bad)],
  ['ReplayRelay', 'bufferSize', (_, bad) => new ReplayRelay(bad)],
  ...['repeat', 'skipLast'].map((name) => extra(name, 'count')),
  ...['nwise', 'bufferCount'].map((name) => extra(name, 'size')),
  extra('batchBy', 'maxCount', option('maxCount')),
  extra('concatMapEager', 'maxConcurrent', second(Observable.just)),
  extra('rateLimit', 'count', option('count', { per: 1 })),
  extra('retryWithBackoff', 'maxAttempts', option('maxAttempts')),
];

const TIMES = [
  ...['debounce', 'throttle', 'delay', 'delaySubscription', 'timeout', 'takeFor', 'skipFor'].map((name) =>
    method(name, 'ms'),
  ),
  ...['buffer', 'window'].map((name) => method(name, 'timeSpan', option('timeSpan'))),
  fixed('timer', 'due'),
  fixed('interval', 'period'),
  ...['audit', 'shareWithGrace'].map((name) => extra(name, 'ms')),
  extra('batchBy', 'maxWait', option('maxWait')),
  extra('cache', 'ttl', option('ttl')),
  extra('groupByUntil', 'idle', second(String)),
  extra('rateLimit', 'per', option('per', { count: 1 })),
  extra('retryWithBackoff', 'delay', option('delay')),
];

const SELECTORS = [
  ...['flatMap', 'flatMapLatest', 'flatMapFirst', 'concatMap'].map((name) => method(name, 'selector')),
  ...['concatMapEager', 'concatMapLatest', 'expand'].map((name) => extra(name, 'selector')),
  extra('delayWhen', 'duration'),
  method('retryWhen', 'makeTrigger'),
  fixed('deferred', 'factory'),
  fixed(
    'using',
    'factory',
    second(() => () => {}),
  ),
];

const CALLBACKS = [
  ...SELECTORS,
  ...['map', 'compactMap'].map((name) => method(name, 'transform')),
  ...['filter', 'takeWhile', 'skipWhile'].map((name) => method(name, 'predicate')),
  ...['scan', 'reduce'].map((name) => method(name, 'accumulator', second(0))),
  ...['groupBy', 'distinctUntilChangedBy'].map((name) => method(name, 'key')),
  method('scanInto', 'mutate', second(Array)),
  method('catch', 'handler'),
  fixed('create', 'subscribe'),
  fixed('generate', 'condition', second(0)),
  ...['every', 'find', 'partition'].map((name) => extra(name, 'predicate')),
  extra('ofType', 'type'),
];

describe.each([
  ['a negative, fractional or NaN count', COUNTS, [-1, 1.5, Number.NaN]],
  ['a time that is no number', TIMES, [Number.NaN, '5']],
  ['a missing callback', CALLBACKS, [undefined, null, 5]],
])('%s throws at the call, on every trait', (_, rows, badValues) => {
  test.each(rows)('%s names %s', (name, argument, call) => {
    for (const { Class } of TRAITS) {
      for (const bad of badValues) expect(() => call(Class.never(), bad)).toThrow(`${name}: ${argument} must be`);
    }
  });
});

describe('a selector that returns no sequence gives an error that names the operator', () => {
  test.each(SELECTORS)('%s', (name, _, call) => {
    for (const trait of TRAITS.filter(({ most }) => most > 0)) {
      for (const result of [undefined, 5, [1]]) {
        const { ending } = listen(call(trait.Class.just(1), () => result));
        const errors = trait.mayFail ? [ending.error] : takeReported();
        expect(errors, trait.name).toMatchObject([
          { message: expect.stringMatching(`^${name}: .* must be a sequence`) },
        ]);
      }
    }
  });
});

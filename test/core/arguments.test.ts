import {
  AnyObserver,
  BehaviorRelay,
  Binder,
  Disposables,
  DisposeBag,
  MainScheduler,
  Observable,
  PublishSubject,
  RefCountDisposable,
  ReplayRelay,
  ReplaySubject,
  ScheduledDisposable,
  SharingScheduler,
  Single,
} from 'elver';
import { describe, expect, test } from 'vitest';
import { boom, END, failed, listen, rxError } from './support.js';

const source = Observable.just(1);
const scheduler = MainScheduler.instance;
const callback = () => source;
const stream = { async *[Symbol.asyncIterator]() {} };

/** The error that `call` throws. */
function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  return expect.unreachable('The call did not throw');
}

// Each row is the start of the message, which names the operator and the argument, and a call that takes a bad value.

describe('a count', () => {
  test.each([
    ['take: count', 0, (bad) => source.take(bad)],
    ['takeLast: count', 0, (bad) => source.takeLast(bad)],
    ['skip: count', 0, (bad) => source.skip(bad)],
    ['elementAt: index', 0, (bad) => source.elementAt(bad)],
    ['retry: maxAttempts', 0, (bad) => source.retry(bad)],
    ['share: replay', 0, (bad) => source.share({ replay: bad })],
    ['replay: bufferSize', 0, (bad) => source.replay(bad)],
    ['range: count', 0, (bad) => Observable.range(0, bad)],
    ['ReplaySubject: bufferSize', 0, (bad) => new ReplaySubject(bad)],
    ['ReplayRelay: bufferSize', 0, (bad) => new ReplayRelay(bad)],
    ['mergeAll: maxConcurrent', 1, (bad) => source.mergeAll(bad)],
    ['buffer: count', 1, (bad) => source.buffer({ count: bad })],
    ['window: count', 1, (bad) => source.window({ count: bad })],
    ['fromPull: concurrency', 1, (bad) => Observable.fromPull(stream, callback, { concurrency: bad })],
  ])('%s is a whole number from %i up', (subject, least, call) => {
    for (const bad of [least - 1, 1.5, NaN, -Infinity]) {
      const message = `${subject} must be a whole number, ${least} or more, but is ${bad}`;
      expect(thrownBy(() => call(bad))).toEqual(rxError('argumentOutOfRange', message));
    }
    expect(() => call(least)).not.toThrow();
  });
});

describe('a time', () => {
  test.each([
    ...['debounce', 'throttle', 'delay', 'delaySubscription', 'timeout', 'takeFor', 'skipFor'].map((name) => [
      `${name}: ms`,
      (bad) => source[name](bad),
    ]),
    ['buffer: timeSpan', (bad) => source.buffer({ timeSpan: bad })],
    ['window: timeSpan', (bad) => source.window({ timeSpan: bad })],
    ['interval: period', (bad) => Observable.interval(bad)],
    ['timer: due', (bad) => Observable.timer(bad)],
    ['timer: period', (bad) => Observable.timer(0, { period: bad })],
    ['scheduleRelative: ms', (bad) => scheduler.scheduleRelative(bad, callback)],
    ['schedulePeriodic: startAfter', (bad) => scheduler.schedulePeriodic(bad, 1, callback)],
    ['schedulePeriodic: period', (bad) => scheduler.schedulePeriodic(1, bad, callback)],
  ])('%s is a number', (subject, call) => {
    const refusal = (shown) =>
      rxError('argumentOutOfRange', `${subject} must be a number of milliseconds, but is ${shown}`);
    expect(thrownBy(() => call(NaN))).toEqual(refusal('NaN'));
    expect(thrownBy(() => call('5'))).toEqual(refusal("'5'"));
  });
});

describe.each([
  [
    'a function',
    [
      ['map: transform', (bad) => source.map(bad)],
      ['compactMap: transform', (bad) => source.compactMap(bad)],
      ['scan: accumulator', (bad) => source.scan(0, bad)],
      ['scanInto: makeSeed', (bad) => source.scanInto(bad, callback)],
      ['scanInto: mutate', (bad) => source.scanInto(callback, bad)],
      ['reduce: accumulator', (bad) => source.reduce(0, bad)],
      ['reduce: mapResult', (bad) => source.reduce(0, callback, bad)],
      ['groupBy: key', (bad) => source.groupBy(bad)],
      ['decode: decoder', (bad) => source.decode(undefined, { decoder: bad })],
      ['withUnretained: selector', (bad) => source.withUnretained({}, bad)],
      ['flatMap: selector', (bad) => source.flatMap(bad)],
      ['flatMapLatest: selector', (bad) => source.flatMapLatest(bad)],
      ['flatMapFirst: selector', (bad) => source.flatMapFirst(bad)],
      ['concatMap: selector', (bad) => source.concatMap(bad)],
      ['filter: predicate', (bad) => source.filter(bad)],
      ['single: predicate', (bad) => source.single(bad)],
      ['takeWhile: predicate', (bad) => source.takeWhile(bad)],
      ['skipWhile: predicate', (bad) => source.skipWhile(bad)],
      ['distinctUntilChanged: comparer', (bad) => source.distinctUntilChanged(bad)],
      ['distinctUntilChangedBy: key', (bad) => source.distinctUntilChangedBy(bad)],
      ['distinctUntilChangedBy: comparer', (bad) => source.distinctUntilChangedBy(callback, bad)],
      ['withLatestFrom: selector', (bad) => source.withLatestFrom(source, bad)],
      ['catch: handler', (bad) => source.catch(bad)],
      ['retryWhen: makeTrigger', (bad) => source.retryWhen(bad)],
      ['multicast: selector', (bad) => source.multicast(callback, bad)],
      ['do: onNext', (bad) => source.do({ onNext: bad })],
      ['do: afterError', (bad) => source.do({ afterError: bad })],
      ['asDriver: onErrorRecover', (bad) => source.asDriver({ onErrorRecover: bad })],
      ['pipe: each step', (bad) => source.pipe(callback, bad)],
      ['subscribe: onNext', (bad) => source.subscribe({ onNext: bad })],
      ['create: subscribe', (bad) => Observable.create(bad)],
      ['deferred: factory', (bad) => Observable.deferred(bad)],
      ['using: resourceFactory', (bad) => Observable.using(bad, callback)],
      ['using: factory', (bad) => Observable.using(callback, bad)],
      ['generate: condition', (bad) => Observable.generate(0, bad, callback)],
      ['generate: iterate', (bad) => Observable.generate(0, callback, bad)],
      ['combineLatest: selector', (bad) => Observable.combineLatest([source], bad)],
      ['zip: selector', (bad) => Observable.zip([source], bad)],
      ['fromPull: project', (bad) => Observable.fromPull(stream, bad)],
      ['fromAsync: work', (bad) => Single.fromAsync(bad)],
      ['update: transform', (bad) => new BehaviorRelay(0).update(bad)],
      ['AnyObserver: handler', (bad) => new AnyObserver(bad)],
      ['mapObserver: transform', (bad) => new AnyObserver(callback).mapObserver(bad)],
      ['Binder: binding', (bad) => new Binder({}, bad)],
      ['schedule: action', (bad) => scheduler.schedule(bad)],
    ],
  ],
  [
    'a sequence',
    [
      ...['concat', 'amb', 'withLatestFrom', 'takeUntil', 'skipUntil', 'sample', 'ifEmptySwitchTo'].map((name) => [
        `${name}: other`,
        (bad) => source[name](bad),
      ]),
      ...['merge', 'concat', 'amb', 'catch', 'combineLatest', 'zip'].map((name) => [
        `${name}: each source`,
        (bad) => Observable[name]([source, bad]),
      ]),
      ['timeout: other', (bad) => source.timeout(1, { other: bad })],
      ['asSignal: onErrorFallbackTo', (bad) => source.asSignal({ onErrorFallbackTo: bad })],
    ],
  ],
  [
    'a scheduler',
    [
      ...['debounce', 'delay', 'delaySubscription', 'takeFor', 'skipFor'].map((name) => [
        `${name}: scheduler`,
        (bad) => source[name](1, bad),
      ]),
      ['throttle: scheduler', (bad) => source.throttle(1, { scheduler: bad })],
      ['timeout: scheduler', (bad) => source.timeout(1, { scheduler: bad })],
      ['buffer: scheduler', (bad) => source.buffer({ count: 1, scheduler: bad })],
      ['observeOn: scheduler', (bad) => source.observeOn(bad)],
      ['subscribeOn: scheduler', (bad) => source.subscribeOn(bad)],
      ['range: scheduler', (bad) => Observable.range(0, 1, bad)],
      ['interval: scheduler', (bad) => Observable.interval(1, bad)],
      ['Binder: scheduler', (bad) => new Binder({}, callback, bad)],
      ['ScheduledDisposable: scheduler', (bad) => new ScheduledDisposable(bad, callback)],
      ['SharingScheduler.mock: scheduler', (bad) => SharingScheduler.mock(bad, callback)],
    ],
  ],
  [
    'an object',
    [
      ['do: handlers', (bad) => source.do(bad)],
      ['withUnretained: owner', (bad) => source.withUnretained(bad)],
      ['subscribeWith: owner', (bad) => source.subscribeWith(bad, {})],
      ['Binder: target', (bad) => new Binder(bad, callback)],
    ],
  ],
  [
    'a function or a disposable',
    [
      ['Disposables.create: a teardown', (bad) => Disposables.create(bad)],
      ['insert: a teardown', (bad) => new DisposeBag().insert(bad)],
      ['RefCountDisposable: a teardown', (bad) => new RefCountDisposable(bad)],
    ],
  ],
  [
    'an object of named options',
    [
      ['throttle: options', (bad) => source.throttle(1, bad)],
      ['timeout: options', (bad) => source.timeout(1, bad)],
      ['share: options', (bad) => source.share(bad)],
      ['timer: options', (bad) => Observable.timer(1, bad)],
    ],
  ],
  [
    "'exclusive' or 'inclusive'",
    [
      ['takeWhile: behavior', (bad) => source.takeWhile(callback, bad)],
      ['takeUntil: behavior', (bad) => source.takeUntil(callback, bad)],
    ],
  ],
  ["'whileConnected' or 'forever'", [['share: scope', (bad) => source.share({ scope: bad })]]],
  ['an object with a timeSpan or a count', [['buffer: limits', (bad) => source.buffer(bad)]]],
  ['a function or an object', [['bindTo: observer', (bad) => source.bindTo(bad)]]],
  ['a key path', [['distinctUntilChangedAt: path', (bad) => source.distinctUntilChangedAt(bad)]]],
  ['a Standard Schema', [['decode: schema', (bad) => source.decode(bad)]]],
  ['a subject', [['multicast: subject', (bad) => source.multicast(bad)]]],
  ['a DisposeBag', [['disposedBy: bag', (bad) => source.subscribe().disposedBy(bad)]]],
  ['an AbortSignal', [['subscribe: signal', (bad) => source.subscribe(callback, { signal: bad })]]],
  ['an array or a record of sequences', [['zip: sources', (bad) => Observable.zip(bad)]]],
  ['an iterable, a promise or a sequence', [['from: input', (bad) => Observable.from(bad)]]],
])('what must be %s', (expected, rows) => {
  test.each(rows)('%s', (subject, call) => {
    expect(thrownBy(() => call(7))).toEqual(new TypeError(`${subject} must be ${expected}, but is 7`));
  });
});

test.each([
  ['a missing callback', () => source.map(), 'but is undefined'],
  ['null for a callback', () => source.map(null), 'but is null'],
  ['an array for a callback', () => source.map([]), 'but is an array'],
  ['an object for a callback', () => source.map({}), 'but is an object'],
  ['a function for a count', () => source.take(callback), 'but is a function'],
  ['null for options', () => source.share(null), 'share: options'],
  ['a scheduler for options', () => source.throttle(1, scheduler), 'throttle: options'],
  ['a bare default value', () => source.sample(source, 0), 'sample: options'],
  ['a bare decoder', () => source.decode(undefined, callback), 'decode: options'],
  ['a bare signal', () => Single.just(1).value(AbortSignal.abort()), 'value: options must be {signal}'],
  ['an error handler as a second argument', () => source.subscribe(callback, callback), 'subscribe: options'],
  ['null for handlers', () => source.do(null), 'do: handlers'],
  ['missing limits', () => source.buffer(), 'buffer: limits'],
  ['null for a schema', () => source.decode(null), 'decode: schema'],
  ['an empty key path', () => source.distinctUntilChangedAt(''), 'distinctUntilChangedAt: path'],
  ['a missing fallback', () => source.asDriver(), 'asDriver: fallback'],
  ['an array for a sequence', () => source.concat([1]), 'concat: other'],
  ['one bare source for zip', () => Observable.zip(source), 'zip: sources'],
  ['a missing source for zip', () => Observable.zip(source, undefined), 'zip: each source'],
  ['a period for a Single', () => Single.timer(1, { period: 1 }), 'timer: period'],
])('%s is refused', (_, call, message) => {
  expect(call).toThrow(message);
});

describe('a callback that returns no sequence', () => {
  const failing = Observable.error(boom);

  test.each([
    ...['flatMap', 'flatMapLatest', 'flatMapFirst', 'concatMap'].map((name) => [name, (give) => source[name](give)]),
    ...['mergeAll', 'concatAll', 'switchLatest'].map((name) => [name, (give) => source.map(give)[name]()]),
    ['catch', (give) => failing.catch(give)],
    ['retryWhen', (give) => failing.retryWhen(give)],
    ['deferred', (give) => Observable.deferred(give)],
    ['using', (give) => Observable.using(() => callback, give)],
    ['multicast', (give) => source.multicast(() => new PublishSubject(), give)],
  ])('fails %s, by name', (name, apply) => {
    for (const result of [undefined, [1]]) {
      const message = expect.stringMatching(`^${name}: .* must be a sequence`);
      expect(listen(apply(() => result))).toEqual([failed(expect.objectContaining({ message }))]);
    }
    expect(listen(apply(() => Observable.empty()))).toEqual([END]);
  });
});

test.each([
  ['dematerialize', undefined, 'dematerialize: an element must be an event, but is undefined'],
  ['dematerialize', { kind: 'other' }, 'dematerialize: an element must be an event, but is an object'],
  ['decode', null, 'decode: JSON: an element must be text or bytes, but is null'],
])('%s fails on the element %j', (name, element, message) => {
  expect(listen(Observable.just(element)[name]())).toEqual([failed(expect.objectContaining({ message }))]);
});

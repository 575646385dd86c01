import { CurrentThreadScheduler, MainScheduler, Observable, ReplaySubject, Single } from 'elver';
import * as extras from 'elver/extras';
import { convert, traitOf } from './traits.js';

// Every operator, as a function of a source of any trait and a kit that supplies the arguments:
//
//   fn(callback)       the callback, perhaps with a fault in it
//   test(usual)        a predicate
//   count(usual, least), ms(usual, least)
//   other(usual)       a second source
//   inner(element)     an inner source
//   resource()         a teardown
//   combine(Class, name, sources, selector)
//   scheduler          a virtual clock
//
// The tables' kit answers with the usual values. A generated program's kit makes up its own.

const same = (element) => element;
const owner = {};
const LONG = 1e6;
const never = Observable.never();
const empty = Observable.empty();
const yes = Observable.just(true);

/** `other` as the trait of `source`, so that the result's class is its type. */
const like = (source, other) => convert(other, traitOf(source));
const inner = (s, k) => k.fn((element) => like(s, k.inner(element)));
const other = (s, k, usual) => like(s, k.other(usual));
/** A source with an element, to flatten `s` into. */
const outer = (s, k) => other(traitOf(s).most > 0 ? s : never, k, yes);
/** The class of `s` if it has the static `name`. */
const statics = (s, name) => (traitOf(s).Class[name] ? traitOf(s).Class : Observable);
/** Inner sequences turn a Single into an Observable, whose class is not known until they turn up. */
const many = (s) => (traitOf(s).most === Infinity ? s : s.asObservable());
const spread = (s) => s.concatMap((elements) => like(s, empty.startWith(...elements)));

function taps(k) {
  const names = ['onNext', 'afterNext', 'onCompleted', 'afterCompleted', 'onSubscribe', 'onSubscribed', 'onDispose'];
  return Object.fromEntries(names.map((name) => [name, k.fn(() => {})]));
}

/** With the usual arguments, these pass every element on at once. */
export const PASSING = {
  map: (s, k) => s.map(k.fn(same)),
  compactMap: (s, k) => s.compactMap(k.fn((element) => [element])).map(([element]) => element),
  scan: (s, k) =>
    s.scan(
      undefined,
      k.fn((_, element) => element),
    ),
  scanInto: (s, k) =>
    s
      .scanInto(
        k.fn(() => []),
        k.fn((box, element) => box.splice(0, 1, element)),
      )
      .map(([element]) => element),
  enumerated: (s) => s.enumerated().map(([, element]) => element),
  groupBy: (s, k) => many(s).groupBy(k.test(true)).mergeAll(),
  buffer: (s, k) => spread(s.buffer({ count: k.count(1, 1), timeSpan: k.ms(LONG, 1), scheduler: k.scheduler })),
  window: (s, k) => s.window({ count: k.count(2, 1), timeSpan: k.ms(LONG, 1), scheduler: k.scheduler }).mergeAll(),
  materialize: (s) => s.materialize().dematerialize(),
  decode: (s, k) => s.decode({ '~standard': { validate: k.fn((value) => ({ value })) } }, { decoder: same }),
  withUnretained: (s, k) =>
    s.withUnretained(
      owner,
      k.fn((_, element) => element),
    ),
  flatMap: (s, k) => s.flatMap(inner(s, k)),
  flatMapLatest: (s, k) => s.flatMapLatest(inner(s, k)),
  flatMapFirst: (s, k) => s.flatMapFirst(inner(s, k)),
  concatMap: (s, k) => s.concatMap(inner(s, k)),
  mergeAll: (s, k) => s.map(inner(s, k)).mergeAll(k.count(2, 1)),
  concatAll: (s, k) => s.map(inner(s, k)).concatAll(),
  switchLatest: (s, k) => s.map(inner(s, k)).switchLatest(),
  'inner of flatMap': (s, k) => outer(s, k).flatMap(k.fn(() => s)),
  'inner of flatMapLatest': (s, k) => outer(s, k).flatMapLatest(k.fn(() => s)),
  'inner of concatMap': (s, k) => outer(s, k).concatMap(k.fn(() => s)),
  filter: (s, k) => s.filter(k.test(true)),
  distinctUntilChanged: (s) => s.distinctUntilChanged(),
  'distinctUntilChanged(comparer)': (s, k) => s.distinctUntilChanged(k.test(false)),
  distinctUntilChangedBy: (s, k) => s.distinctUntilChangedBy(k.fn(same)),
  distinctUntilChangedAt: (s) =>
    s
      .map((element) => ({ element }))
      .distinctUntilChangedAt('element')
      .map(({ element }) => element),
  take: (s, k) => s.take(k.count(Infinity)),
  takeFor: (s, k) => s.takeFor(k.ms(LONG), k.scheduler),
  takeWhile: (s, k) => s.takeWhile(k.test(true)),
  'takeUntil(predicate)': (s, k) => s.takeUntil(k.test(false), 'inclusive'),
  takeUntil: (s, k) => s.takeUntil(other(s, k, never)),
  skip: (s, k) => s.skip(k.count(0)),
  skipWhile: (s, k) => s.skipWhile(k.test(false)),
  startWith: (s, k) => s.startWith(...Array(k.count(0)).keys()),
  concat: (s, k) => many(s).concat(other(many(s), k, empty)),
  'second of concat': (s, k) => other(many(s), k, empty).concat(s),
  'concat(iterable)': (s, k) => statics(many(s), 'concat').concat(new Set([s, other(many(s), k, empty)])),
  andThen: (s, k) => k.other(empty).asCompletable().andThen(s),
  merge: (s, k) => statics(many(s), 'merge').merge(s, other(many(s), k, empty)),
  amb: (s, k) => s.amb(other(s, k, never)),
  combineLatest: (s, k) =>
    k.combine(
      statics(s, 'just'),
      'combineLatest',
      [other(s, k, yes), s],
      k.fn((_, element) => element),
    ),
  'combineLatest of three': (s, k) =>
    k.combine(
      Observable,
      'combineLatest',
      [k.other(yes), k.inner(0), s],
      k.fn((...all) => all[2]),
    ),
  zip: (s, k) =>
    k.combine(
      statics(s, 'just'),
      'zip',
      [other(s, k, empty.startWith(...Array(9).keys())), s],
      k.fn((_, element) => element),
    ),
  withLatestFrom: (s, k) => s.withLatestFrom(other(s, k, yes), k.fn(same)),
  ifEmptySwitchTo: (s, k) => s.ifEmptySwitchTo(other(s, k, empty)),
  'fallback of ifEmptySwitchTo': (s, k) => other(many(s), k, empty).ifEmptySwitchTo(many(s)),
  throttle: (s, k) => s.throttle(k.ms(0), { latest: k.count(1) > 0, scheduler: k.scheduler }),
  timeout: (s, k) => s.timeout(k.ms(LONG), { scheduler: k.scheduler }),
  'timeout(other)': (s, k) => s.timeout(k.ms(LONG), { other: other(s, k, never), scheduler: k.scheduler }),
  'observeOn(main)': (s) => s.observeOn(MainScheduler.instance),
  'subscribeOn(main)': (s) => s.subscribeOn(MainScheduler.instance),
  'subscribeOn(trampoline)': (s) => s.subscribeOn(CurrentThreadScheduler.instance),
  catch: (s, k) => s.catch(k.fn((error) => other(s, k, Observable.error(error)))),
  'catch(iterable)': (s, k) => Observable.catch([k.other(Observable.error('first')), s]),
  retry: (s, k) => s.retry(k.count(1, 1)),
  retryWhen: (s, k) => s.retryWhen(k.fn((errors) => errors.take(k.count(0)).flatMap((error) => k.inner(error)))),
  share: (s) => s.share(),
  'share(replay)': (s, k) => s.share({ replay: k.count(1, 1) }),
  'share(forever)': (s, k) => s.share({ replay: k.count(1), scope: 'forever' }),
  publish: (s) => s.publish().refCount(),
  replay: (s, k) => s.replay(k.count(2)).refCount(),
  replayAll: (s) => s.replayAll().refCount(),
  multicast: (s, k) =>
    s.multicast(
      k.fn(() => new ReplaySubject(1)),
      k.fn(same),
    ),
  do: (s, k) => s.do(taps(k)),
  deferred: (s, k) => traitOf(s).Class.deferred(k.fn(() => s)),
  using: (s, k) =>
    traitOf(s).Class.using(
      k.fn(() => k.resource()),
      k.fn(() => s),
    ),
  asObservable: (s) => s.asObservable(),
  asInfallible: (s, k) =>
    s.asInfallible({ onErrorRecover: k.fn(() => k.other(empty).asInfallible({ onErrorJustReturn: 0 })) }),
  asDriver: (s) => s.asDriver({ onErrorJustReturn: 'fallback' }),
  asSignal: (s) => s.asSignal({ onErrorJustReturn: 'fallback' }),

  batchBy: (s, k) =>
    spread(many(s).pipe(extras.batchBy({ maxCount: k.count(1, 1), maxWait: k.ms(LONG), scheduler: k.scheduler }))),
  bufferCount: (s, k) => spread(many(s).pipe(extras.bufferCount(k.count(1, 1), k.count(1, 1)))),
  concatMapEager: (s, k) => s.pipe(extras.concatMapEager(inner(s, k), k.count(2, 1))),
  concatMapLatest: (s, k) => s.pipe(extras.concatMapLatest(inner(s, k))),
  audit: (s, k) => s.pipe(extras.audit(inner(s, k))),
  delayWhen: (s, k) => s.pipe(extras.delayWhen(inner(s, k))),
  distinct: (s, k) => s.pipe(extras.distinct(k.fn(same))),
  elements: (s) => s.materialize().pipe(extras.elements()),
  endWith: (s, k) => s.pipe(extras.endWith(...Array(k.count(0)).keys())),
  expand: (s, k) => {
    let left = k.count(0);
    return s.pipe(extras.expand(k.fn((element) => like(many(s), left-- > 0 ? k.inner(element) : empty))));
  },
  groupByUntil: (s, k) =>
    many(s)
      .pipe(
        extras.groupByUntil(
          k.test(true),
          k.fn(() => other(many(s), k, never)),
        ),
      )
      .mergeAll(),
  'groupByUntil(idle)': (s, k) =>
    many(s)
      .pipe(extras.groupByUntil(k.test(true), k.ms(LONG), k.scheduler))
      .mergeAll(),
  nwise: (s, k) => s.pipe(extras.nwise(k.count(1, 1))).map(([element]) => element),
  ofType: (s) =>
    s
      .map((element) => [element])
      .pipe(extras.ofType(Array))
      .map(([element]) => element),
  partition: (s, k) => s.pipe(extras.partition(k.test(true)))[0],
  pausable: (s, k) => s.pipe(extras.pausable(other(s, k, yes))),
  pausableBuffered: (s, k) => s.pipe(extras.pausableBuffered(other(s, k, yes), { limit: k.count(2) })),
  rateLimit: (s, k) => s.pipe(extras.rateLimit({ count: k.count(LONG, 1), per: k.ms(1), scheduler: k.scheduler })),
  repeat: (s, k) => s.pipe(extras.repeat(k.count(1))),
  retryWithBackoff: (s, k) =>
    s.pipe(
      extras.retryWithBackoff({
        maxAttempts: k.count(2, 1),
        delay: k.ms(1),
        shouldRetry: k.test(false),
        scheduler: k.scheduler,
      }),
    ),
  skipLast: (s, k) => s.pipe(extras.skipLast(k.count(0))),
  timeInterval: (s, k) => s.pipe(extras.timeInterval(k.scheduler)).map(({ value }) => value),
  timestamp: (s, k) => s.pipe(extras.timestamp(k.scheduler)).map(({ value }) => value),
  trackActivity: (s) => s.pipe(extras.trackActivity(new extras.ActivityIndicator())),
};

/** These pass every element on too, but something of theirs waits for a scheduler. */
export const WAITING = {
  delay: (s, k) => s.delay(k.ms(1), k.scheduler),
  delaySubscription: (s, k) => s.delaySubscription(k.ms(1), k.scheduler),
  observeOn: (s, k) => s.observeOn(k.scheduler),
  'observeOn(trampoline)': (s) => s.observeOn(CurrentThreadScheduler.instance),
  subscribeOn: (s, k) => s.subscribeOn(k.scheduler),
  shareWithGrace: (s, k) => s.pipe(extras.shareWithGrace(k.ms(1), { replay: k.count(0), scheduler: k.scheduler })),
};

/** These choose among the elements, sum them up, or add to them. */
const CHOOSING = {
  reduce: (s, k) =>
    s.reduce(
      undefined,
      k.fn((_, element) => element),
      k.fn(same),
    ),
  toArray: (s) => s.toArray(),
  elementAt: (s, k) => s.elementAt(k.count(0)),
  first: (s) => s.first(),
  single: (s, k) => s.single(k.test(true)),
  ignoreElements: (s) => s.ignoreElements(),
  takeLast: (s, k) => s.takeLast(k.count(2)),
  skipFor: (s, k) => s.skipFor(k.ms(1), k.scheduler),
  skipUntil: (s, k) => s.skipUntil(other(s, k, yes)),
  sample: (s, k) => s.sample(other(many(s), k, Observable.interval(1, k.scheduler))),
  'latest of withLatestFrom': (s, k) => other(s, k, Observable.interval(1, k.scheduler).take(9)).withLatestFrom(s),
  ifEmpty: (s) => s.ifEmpty('default'),
  debounce: (s, k) => s.debounce(k.ms(1), k.scheduler),
  'throttle(latest)': (s, k) => s.throttle(k.ms(5), { scheduler: k.scheduler }),
  catchAndReturn: (s) => s.catchAndReturn('fallback'),
  asSingle: (s) => s.asSingle(),
  asMaybe: (s) => s.asMaybe(),
  asCompletable: (s) => s.asCompletable(),
  asResult: (s) => like(Single.never(), s).asResult(),

  'audit(ms)': (s, k) => s.pipe(extras.audit(k.ms(1), k.scheduler)),
  bufferWithTrigger: (s, k) => s.pipe(extras.bufferWithTrigger(other(many(s), k, never))),
  cache: (s, k) => like(Single.never(), s).pipe(extras.cache({ ttl: k.ms(1), scheduler: k.scheduler })),
  count: (s, k) => s.pipe(extras.count(k.test(true))),
  errors: (s) => s.materialize().pipe(extras.errors()),
  every: (s, k) => s.pipe(extras.every(k.test(true))),
  find: (s, k) => s.pipe(extras.find(k.test(true))),
  last: (s, k) => s.pipe(extras.last(k.test(true))),
  pairwise: (s) => s.pipe(extras.pairwise()),
  system: (s, k) =>
    extras.system(
      'initial',
      k.fn((_, event) => event),
      k.fn(() => s.asSignal({ onErrorJustReturn: 'fallback' })),
    ),
};

export const OPERATORS = { ...PASSING, ...WAITING, ...CHOOSING };

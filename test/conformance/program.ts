import { Observable, PublishSubject } from 'elver';

// A trace names its callbacks. They treat a nested array as the sum of its numbers, so that any can follow any operator.

const total = (value) => [value].flat(Infinity).reduce((sum, each) => sum + each, 0);
const sum = (...values) => total(values);
const always = (value) => () => value;

function totalOrThrow(value) {
  if (total(value) % 4 === 3) throw new Error('thrown');
  return total(value);
}

const TRANSFORMS = {
  inc: (value) => total(value) + 1,
  double: (value) => total(value) * 2,
  mod3: (value) => total(value) % 3,
  throwing: totalOrThrow,
};

const PREDICATES = {
  even: (value) => total(value) % 2 === 0,
  below6: (value) => total(value) < 6,
  above3: (value) => total(value) > 3,
  throwing: (value) => totalOrThrow(value) % 2 === 0,
};

const EVENTS_AS_ARRAYS = { next: ({ element }) => [element], error: () => [[]], completed: () => [] };

/**
 * Builds the sequence that `program` describes: the name of one of `sources`, or `[step, ...arguments]`.
 * A step that is not in `STARTS` is applied to the program in its first argument.
 */
export function interpret(program, sources, scheduler) {
  if (typeof program === 'string') return sources[program].asObservable();
  const build = (node) => interpret(node, sources, scheduler);
  const [step, ...args] = program;
  if (step in STARTS) return STARTS[step]({ build, scheduler }, ...args);
  const [input, ...rest] = args;
  return STEPS[step](build(input), { build, scheduler }, ...rest).asObservable();
}

const joining =
  (name) =>
  ({ build }, nodes) =>
    Observable[name](nodes.map(build));

const STARTS = {
  empty: () => Observable.empty(),
  never: () => Observable.never(),
  just: (_, element) => Observable.just(element),
  from: (_, elements) => Observable.from(elements),
  error: (_, message) => Observable.error(new Error(message)),
  range: (_, start, count) => Observable.range(start, count).map(total),
  generate: (_, start, end) =>
    Observable.generate(
      start,
      (state) => state < end,
      (state) => state + 2,
    ),
  repeatTake: (_, element, count) => Observable.repeatElement(element).take(count),

  justOn: ({ scheduler }, element) => Observable.just(element, scheduler),
  fromOn: ({ scheduler }, elements) => Observable.from(elements, scheduler),
  interval: ({ scheduler }, period) => Observable.interval(period, scheduler),
  timer: ({ scheduler }, due) => Observable.timer(due, { scheduler }),
  timerEvery: ({ scheduler }, due, period) => Observable.timer(due, { period, scheduler }),

  amb: joining('amb'),
  catchSequence: joining('catch'),
  combineLatest: joining('combineLatest'),
  concat: joining('concat'),
  merge: joining('merge'),
  zip: joining('zip'),
};

/** The steps that call the method of their own name, with what `toArguments` makes of their arguments. */
function methods(names, toArguments = (_, ...args) => args) {
  const toStep =
    (name) =>
    (source, ...args) =>
      source[name](...toArguments(...args));
  return Object.fromEntries(names.split(' ').map((name) => [name, toStep(name)]));
}

/** A selector that uses the element to choose among `nodes`. */
function chooser({ build }, nodes) {
  const inners = nodes.map(build);
  return (element) => inners[total(element) % inners.length];
}

const STEPS = {
  ...methods('take takeLast skip elementAt single enumerated toArray asSingle asMaybe'),
  ...methods('startWith ifEmpty catchAndReturn retry'),
  ...methods('takeFor skipFor debounce delay delaySubscription', ({ scheduler }, ms) => [ms, scheduler]),
  ...methods('observeOn subscribeOn', ({ scheduler }) => [scheduler]),
  ...methods('filter takeWhile skipWhile', (_, name, ...behavior) => [PREDICATES[name], ...behavior]),
  ...methods('scan reduce', (_, seed) => [seed, sum]),
  ...methods('sample takeUntil skipUntil ifEmptySwitchTo', ({ build }, other) => [build(other)]),
  ...methods('flatMap flatMapLatest flatMapFirst concatMap', (context, nodes) => [chooser(context, nodes)]),
  ...methods('asInfallible asDriver asSignal', (_, onErrorJustReturn) => [{ onErrorJustReturn }]),

  deferred: (source) => Observable.deferred(always(source)),
  map: (source, _, name) => source.map(TRANSFORMS[name]),
  compactMap: (source, _, name) => source.compactMap((element) => (PREDICATES[name](element) ? element : null)),
  distinctUntilChanged: (source, _, name) => source.distinctUntilChangedBy(TRANSFORMS[name]),
  takeUntilPredicate: (source, _, name, behavior) => source.takeUntil(PREDICATES[name], behavior),
  first: (source) => source.first().map((element) => element ?? []),
  materialize: (source) => source.materialize().map((event) => EVENTS_AS_ARRAYS[event.kind](event)),
  dematerialize: (source) => source.materialize().dematerialize(),
  groupBy: (source, _, count) =>
    source.groupBy(TRANSFORMS.mod3).flatMap((group) => group.take(count).map((element) => [group.key, element])),

  switchLatest: (source, context, nodes) => source.map(chooser(context, nodes)).switchLatest(),
  mergeAll: (source, context, nodes, maxConcurrent) => source.map(chooser(context, nodes)).mergeAll(maxConcurrent),
  andThen: (source, { build }, other) => source.ignoreElements().asCompletable().andThen(build(other)),
  withLatestFrom: (source, { build }, other) => source.withLatestFrom(build(other), (...pair) => pair),
  sampleDefault: (source, { build }, other, defaultValue) => source.sample(build(other), { defaultValue }),
  catch: (source, { build }, other) => source.catch(always(build(other))),
  retryWhen: (source, { scheduler }, ms, count) =>
    source.retryWhen((errors) => errors.take(count).delay(ms, scheduler)),

  throttle: (source, { scheduler }, ms, latest) => source.throttle(ms, { latest, scheduler }),
  timeout: (source, { scheduler }, ms) => source.timeout(ms, { scheduler }),
  timeoutTo: (source, { build, scheduler }, other, ms) => source.timeout(ms, { other: build(other), scheduler }),
  buffer: (source, { scheduler }, timeSpan, count) => source.buffer({ timeSpan, count, scheduler }),
  window: (source, { scheduler }, timeSpan, count) =>
    source.window({ timeSpan, count, scheduler }).flatMap((each) => each.toArray()),

  share: (source, _, replay, scope) => source.share({ replay, scope }),
  publishRefCount: (source) => source.publish().refCount(),
  replayRefCount: (source, _, bufferSize) => source.replay(bufferSize).refCount(),
  multicastZip: (source) =>
    source.multicast(
      () => new PublishSubject(),
      (shared) => Observable.zip([shared, shared.skip(1)]),
    ),
};

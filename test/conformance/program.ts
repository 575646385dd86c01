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
 * A step that is not in `starts` is applied to the program in its first argument.
 */
export function interpret(program, sources, scheduler) {
  const build = (node) => interpret(node, sources, scheduler);
  if (typeof program === 'string') return sources[program].asObservable();
  const [step, ...args] = program;
  const start = starts(build, scheduler)[step];
  if (start) return start(...args);
  const [input, ...rest] = args;
  const apply = steps(build(input), build, scheduler)[step];
  if (!apply) throw new Error(`A trace has the unknown step '${step}'`);
  return apply(...rest).asObservable();
}

function starts(build, scheduler) {
  const joining = (name) => (nodes) => Observable[name](nodes.map(build));
  return {
    empty: Observable.empty,
    never: Observable.never,
    just: Observable.just,
    from: Observable.from,
    error: (message) => Observable.error(new Error(message)),
    range: (start, count) => Observable.range(start, count).map(total),
    generate: (start, end) =>
      Observable.generate(
        start,
        (state) => state < end,
        (state) => state + 2,
      ),
    repeatTake: (element, count) => Observable.repeatElement(element).take(count),

    justOn: (element) => Observable.just(element, scheduler),
    fromOn: (elements) => Observable.from(elements, scheduler),
    interval: (period) => Observable.interval(period, scheduler),
    timer: (due) => Observable.timer(due, { scheduler }),
    timerEvery: (due, period) => Observable.timer(due, { period, scheduler }),

    amb: joining('amb'),
    catchSequence: joining('catch'),
    combineLatest: joining('combineLatest'),
    concat: joining('concat'),
    merge: joining('merge'),
    zip: joining('zip'),
  };
}

function steps(source, build, scheduler) {
  /** The steps that call the method of their own name, with what `toArguments` makes of their arguments. */
  const methods = (names, toArguments) =>
    Object.fromEntries(names.split(' ').map((name) => [name, (...args) => source[name](...toArguments(...args))]));
  /** A selector that uses the element to choose among `nodes`. */
  const chooser = (nodes) => {
    const inners = nodes.map(build);
    return (element) => inners[total(element) % inners.length];
  };
  return {
    ...methods('take takeLast skip elementAt single enumerated toArray asSingle asMaybe', (...args) => args),
    ...methods('startWith ifEmpty catchAndReturn retry', (argument) => [argument]),
    ...methods('takeFor skipFor debounce delay delaySubscription observeOn subscribeOn', (...ms) => [...ms, scheduler]),
    ...methods('filter takeWhile skipWhile', (name, ...behavior) => [PREDICATES[name], ...behavior]),
    ...methods('scan reduce', (seed) => [seed, sum]),
    ...methods('sample takeUntil skipUntil ifEmptySwitchTo', (other) => [build(other)]),
    ...methods('flatMap flatMapLatest flatMapFirst concatMap', (nodes) => [chooser(nodes)]),
    ...methods('asInfallible asDriver asSignal', (onErrorJustReturn) => [{ onErrorJustReturn }]),

    deferred: () => Observable.deferred(() => source),
    map: (name) => source.map(TRANSFORMS[name]),
    compactMap: (name) => source.compactMap((element) => (PREDICATES[name](element) ? element : null)),
    distinctUntilChanged: (name) => source.distinctUntilChangedBy(TRANSFORMS[name]),
    takeUntilPredicate: (name, behavior) => source.takeUntil(PREDICATES[name], behavior),
    first: () => source.first().map((element) => element ?? []),
    materialize: () => source.materialize().map((event) => EVENTS_AS_ARRAYS[event.kind](event)),
    dematerialize: () => source.materialize().dematerialize(),
    groupBy: (count) =>
      source.groupBy(TRANSFORMS.mod3).flatMap((group) => group.take(count).map((element) => [group.key, element])),

    switchLatest: (nodes) => source.map(chooser(nodes)).switchLatest(),
    mergeAll: (nodes, maxConcurrent) => source.map(chooser(nodes)).mergeAll(maxConcurrent),
    andThen: (other) => source.ignoreElements().asCompletable().andThen(build(other)),
    withLatestFrom: (other) => source.withLatestFrom(build(other), (...pair) => pair),
    sampleDefault: (other, defaultValue) => source.sample(build(other), { defaultValue }),
    catch: (other) => source.catch(always(build(other))),
    retryWhen: (ms, count) => source.retryWhen((errors) => errors.take(count).delay(ms, scheduler)),

    throttle: (ms, latest) => source.throttle(ms, { latest, scheduler }),
    timeout: (ms) => source.timeout(ms, { scheduler }),
    timeoutTo: (other, ms) => source.timeout(ms, { other: build(other), scheduler }),
    buffer: (timeSpan, count) => source.buffer({ timeSpan, count, scheduler }),
    window: (timeSpan, count) => source.window({ timeSpan, count, scheduler }).flatMap((each) => each.toArray()),

    share: (replay, scope) => source.share({ replay, scope }),
    publishRefCount: () => source.publish().refCount(),
    replayRefCount: (bufferSize) => source.replay(bufferSize).refCount(),
    multicastZip: () =>
      source.multicast(
        () => new PublishSubject(),
        (shared) => Observable.zip([shared, shared.skip(1)]),
      ),
  };
}

import { BehaviorRelay, Completable, Infallible, Observable, PublishRelay, PublishSubject } from 'elver';
import { concatMapEager, concatMapLatest, expand, repeat, retryWithBackoff } from 'elver/extras';
import { describe, expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { OPERATORS, PASSING } from './support/catalogue.js';
import { listen, usualKit, wire } from './support/kit.js';
import { withoutStackTraces } from './support/stack-traces.js';
import { STREAMS, TRAITS } from './support/traits.js';

withoutStackTraces();

const MILLION = 1_000_000;
const DEEP = 100_000;

function fold(times, first, step) {
  let result = first;
  for (let index = 0; index < times; index++) result = step(result, index);
  return result;
}

function expectWorkingTrampoline() {
  expect(listen(Observable.merge(Observable.of(1, 2), Observable.of(3, 4))).elements).toEqual([1, 3, 2, 4]);
}

describe('long runs take constant stack', () => {
  test.each([
    ['concatMap', (inners) => inners.concatMap((inner) => inner), MILLION],
    ['concatAll', (inners) => inners.concatAll(), DEEP],
    ['mergeAll(1)', (inners) => inners.mergeAll(1), DEEP],
    ['concatMapEager', (inners) => inners.pipe(concatMapEager((inner) => inner)), DEEP],
    ['concatMapEager(2)', (inners) => inners.pipe(concatMapEager((inner) => inner, 2)), DEEP],
  ])('inners that wait behind a slow one in %s', (_, flatten, count) => {
    const slow = new PublishSubject();
    const inners = Observable.range(0, count).map(Observable.just).startWith(slow);
    const heard = listen(flatten(inners).reduce(0, (expected, element) => (element === expected ? expected + 1 : -1)));
    slow.onCompleted();
    expect(heard).toMatchObject({ elements: [count], ending: 'completed' });
  });

  const again = (source) => source.catch(() => again(source));
  const atOnce = { schedule: (action) => action(), scheduleRelative: (_, action) => action() };

  describe.each([
    ['deferred', (attempt) => Observable.deferred(() => (attempt() ? Observable.just(1) : Observable.error('no')))],
    ['create', (attempt) => Observable.create((to) => (attempt() ? to.onSuccess(1) : to.onError('no')))],
  ])('synchronous failures from %s', (name, make) => {
    test.each([
      ['retry', (source) => source.retry(), name === 'deferred' ? MILLION : DEEP],
      ['retryWhen', (source) => source.retryWhen((errors) => errors), DEEP],
      ['retryWhen and flatMap', (source) => source.retryWhen((errors) => errors.flatMap(Observable.just)), DEEP],
      [
        'retryWithBackoff',
        (source) => source.pipe(retryWithBackoff({ maxAttempts: Infinity, scheduler: atOnce })),
        DEEP,
      ],
      ['catch', again, DEEP],
      ['catch on a Single', (source) => again(source.asSingle()), DEEP],
      ['catch(iterable)', (source) => Observable.catch(Array(DEEP).fill(source)), DEEP],
    ])('under %s', (_, resubscribe, count) => {
      let attempts = 0;
      expect(listen(resubscribe(make(() => ++attempts === count)))).toMatchObject({
        elements: [1],
        ending: 'completed',
      });
    });
  });

  describe.each(STREAMS)('$name', ({ Class }) => {
    const countdown = (n) => Class.deferred(() => (n === 0 ? Class.empty() : Class.just(n).concat(countdown(n - 1))));

    test.each([
      ['concat folded from the left', () => fold(DEEP, Class.empty(), (all, n) => all.concat(Class.just(n)))],
      ['concat folded from the right', () => fold(DEEP, Class.empty(), (all, n) => Class.just(n).concat(all))],
      ['startWith folded', () => fold(DEEP, Class.empty(), (all, n) => all.startWith(n))],
      ['concat by recursion', () => countdown(DEEP)],
      ['repeat', () => Class.just(1).pipe(repeat(DEEP))],
      ['expand', () => Class.just(1).pipe(expand((n) => (n < DEEP ? Class.just(n + 1) : Class.empty())))],
    ])('%s', (_, make) => {
      const { elements, ending } = listen(make());
      expect([elements.length, ending]).toEqual([DEEP, 'completed']);
    });
  });

  test('andThen, folded and by recursion', () => {
    let runs = 0;
    const step = Completable.create((observer) => {
      runs++;
      observer.onCompleted();
    });
    const loop = (n) => (n === 0 ? Completable.empty() : step.andThen(Completable.deferred(() => loop(n - 1))));
    expect(listen(fold(DEEP, Completable.empty(), (all) => all.andThen(step))).ending).toBe('completed');
    expect(listen(loop(DEEP)).ending).toBe('completed');
    expect(runs).toBe(2 * DEEP);
  });

  test('jobs of concatMapLatest that each send the next', () => {
    const source = wire();
    const jobs = source.pipe(concatMapLatest(Observable.just));
    const heard = listen(jobs, (n) => (n < DEEP ? source.onNext(n + 1) : source.onCompleted()));
    source.onNext(1);
    expect([heard.elements.length, heard.ending]).toEqual([DEEP, 'completed']);
  });

  test('fused steps', () => {
    const chain = fold(DEEP, Observable.just(0), (source) => source.map((n) => n + 1).filter(Boolean));
    expect(listen(chain)).toMatchObject({ elements: [DEEP], ending: 'completed' });
  });
});

/** Sends one element through `length` of an operator, completes, and says what came of it. */
function outcome(apply, trait, length) {
  const subject = new PublishSubject();
  // No timer is to ring, and a chain that the engine cuts short may not get to cancel them all.
  const kit = { ...usualKit(), scheduler: { now: 0, schedule() {}, scheduleRelative() {} } };
  const heard = listen(fold(length, trait.from(subject), (source) => apply(source, kit)));
  try {
    subject.onNext(1);
    subject.onCompleted();
  } catch (error) {
    heard.ending = { error };
  }
  heard.subscription.dispose();
  const errors = [...takeReported(), ...(heard.ending?.error ? [heard.ending.error] : [])];
  return { elements: heard.elements, ending: heard.ending, errors };
}

const WHOLE = { elements: [1], ending: 'completed', errors: [] };
const [OBSERVABLE] = TRAITS;

describe('a chain of 1,000 works', () => {
  test.each(
    [
      ...['map', 'filter', 'scan', 'enumerated', 'distinctUntilChangedBy', 'take', 'takeWhile', 'takeUntil', 'takeFor'],
      ...['skip', 'skipWhile', 'flatMap', 'flatMapLatest', 'flatMapFirst', 'concatMap', 'inner of flatMap', 'concat'],
      ...['merge', 'amb', 'combineLatest', 'zip', 'withLatestFrom', 'ifEmptySwitchTo', 'throttle', 'timeout', 'catch'],
      ...['retry', 'retryWhen', 'share', 'publish', 'do', 'deferred', 'using'],
    ].map((name) => [name, PASSING[name]]),
  )('of %s', (_, apply) => {
    expect(outcome(apply, OBSERVABLE, 1000)).toEqual(WHOLE);
  });

  test.each(TRAITS.filter(({ most }) => most > 0))('on a $name', (trait) => {
    for (const name of ['map', 'filter', 'take']) expect(outcome(PASSING[name], trait, 1000), name).toEqual(WHOLE);
  });
});

describe('a chain that is too long gives an error, and is never cut short in silence', () => {
  // These would turn the error into an element or a completion, or take time in the square of the length.
  const unsuited = /^(as[DIS]|elements|retryWhen|groupBy)/;

  test.each(Object.entries(PASSING).filter(([name]) => !unsuited.test(name)))('%s', (_, apply) => {
    for (const length of [500, 1150, 3000]) {
      const result = outcome(apply, OBSERVABLE, length);
      if (result.errors.length === 0) expect(result, `${length} long`).toEqual(WHOLE);
      for (const error of result.errors) expect(error.code).toBe('overflow');
      expectWorkingTrampoline();
    }
  });

  const HEAVY = ['observeOn(main)', 'subscribeOn(main)', 'window', 'reduce', 'share', 'inner of flatMap', 'nwise'];

  test.each(HEAVY)('and every teardown runs, however much stack %s takes', (name) => {
    for (const trait of STREAMS) {
      for (const [length, isSynchronous] of [450, 1100].flatMap((each) => [[each, true], [each]])) {
        const kit = { ...usualKit(), scheduler: { now: 0, schedule() {}, scheduleRelative() {} } };
        const hot = wire();
        let open = 0;
        const acquire = () => open++ >= 0 && (() => open--);
        const held = (source) => trait.Class.using(acquire, () => source);
        const chain = fold(length, trait.from(isSynchronous ? Observable.just(1) : hot), (source, index) =>
          OPERATORS[name](index % 50 === 0 ? held(source) : source, kit),
        );
        const heard = listen(chain);
        hot.onNext(1);
        hot.onCompleted();
        const errors = [...takeReported(), ...(heard.ending.error ? [heard.ending.error] : [])];
        if (errors.length === 0) expect(heard).toMatchObject({ elements: [1], ending: 'completed' });
        for (const error of errors) expect(error.code).toBe('overflow');
        expect([open, hot.emitters.size]).toEqual([0, 0]);
      }
    }
  });

  test('a long fold over a sequence whose trait is provisional can still be an inner', () => {
    const provisional = Infallible.just(1).flatMap(Infallible.just);
    const long = fold(DEEP / 5, provisional, (source) => source.filter(Boolean));
    expect(listen(Infallible.just(0).flatMap(() => long))).toMatchObject({ elements: [1], ending: 'completed' });
  });

  test.each(TRAITS)('on a $name, it says what the limit is', (trait) => {
    expect(outcome(PASSING.take, trait, 1300).errors).toMatchObject([
      { code: 'overflow', message: 'A chain may be at most 1200 stages deep' },
    ]);
  });

  test.each(['flatMap', 'flatMapLatest', 'concatMap'])('endless recursion through %s', (flatten) => {
    for (const Class of [Observable, Infallible]) {
      const loop = (n) => Class.just(n + 1)[flatten](loop);
      const { ending } = listen(loop(0));
      expect([...takeReported(), ...(ending.error ? [ending.error] : [])]).not.toEqual([]);
      expectWorkingTrampoline();
    }
  });
});

describe("when the engine's stack runs out", () => {
  test.each([
    ['subjects', () => new PublishSubject(), 'onNext'],
    ['relays', () => new PublishRelay(), 'accept'],
    ['relays with values', () => new BehaviorRelay(0), 'accept'],
  ])('in a chain of %s, that is reported once, and each of them goes on working', (_, make, send) => {
    const links = Array.from({ length: 20_000 }, make);
    const subscriptions = links.slice(1).map((link, index) => links[index].bindTo(link));
    links[0][send](1);
    expect(takeReported()).toEqual([expect.any(RangeError)]);
    for (const subscription of subscriptions) subscription.dispose();
    const working = links.filter((link) => {
      const heard = listen(link);
      link[send](2);
      heard.subscription.dispose();
      return heard.elements.at(-1) === 2;
    });
    expect(working.length).toBe(links.length);
  });

  test('in the ending of a chain of subjects, that is reported', () => {
    const links = Array.from({ length: 20_000 }, () => new PublishSubject());
    const subscriptions = links.slice(1).map((link, index) => links[index].bindTo(link));
    links[0].onCompleted();
    expect(takeReported()).toEqual([expect.any(RangeError)]);
    for (const subscription of subscriptions) subscription.dispose();
  });

  /** Runs `action` with less and less stack to spare: under each of many depths, up to where it cannot even start. */
  function underEveryDepth(action) {
    const under = (depth, run) => (depth === 0 ? run() : under(depth - 1, run) + 0);
    for (let depth = 0, hasStarted = true; hasStarted; depth += 211) {
      hasStarted = false;
      action((run) => {
        try {
          under(depth, () => {
            hasStarted = true;
            run();
          });
        } catch (error) {
          return [error];
        }
        return [];
      });
    }
  }

  const MIXTURE = ['take', 'do', 'flatMap', 'concat', 'share', 'observeOn(main)', 'retry', 'zip', 'map'];

  test.each([
    ['subscribing', 0],
    ['delivering', 1],
    ['ending', 2],
  ])('while %s, an error comes out, and subjects and the trampoline go on working', (_, phase) => {
    for (const makeSource of [() => new PublishSubject(), wire]) {
      underEveryDepth((attempt) => {
        const source = makeSource();
        const kit = usualKit();
        const chain = fold(150, source, (last, index) => PASSING[MIXTURE[index % MIXTURE.length]](last, kit));
        const heard = { elements: [] };
        const stop = new AbortController();
        const observer = {
          onNext: (element) => heard.elements.push(element),
          onError: (error) => (heard.error = error),
          onCompleted: () => (heard.isComplete = true),
        };
        const steps = [
          () => chain.subscribe(observer, { signal: stop.signal }),
          () => source.onNext(1),
          () => source.onCompleted(),
        ];
        const thrown = [];
        for (const step of steps) {
          if (step === steps[phase]) thrown.push(...attempt(step));
          else step();
        }
        stop.abort();
        const errors = [...thrown, ...takeReported(), ...(heard.error ? [heard.error] : [])];
        if (errors.length === 0) expect(heard).toEqual({ elements: [1], isComplete: true });
        for (const error of errors) expect(error).toBeInstanceOf(RangeError);
        expectWorkingTrampoline();
      });
    }
  });
});

import {
  BehaviorRelay,
  Binder,
  Completable,
  CompositeDisposable,
  CurrentThreadScheduler,
  Disposables,
  DisposeBag,
  MainScheduler,
  Maybe,
  Observable,
  PublishRelay,
  PublishSubject,
  ReplayRelay,
  Single,
} from 'elver';
import { describe, expect, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';
import { OPERATORS, PASSING, WAITING } from './support/catalogue.js';
import { listen, usualKit, wire } from './support/kit.js';
import { withoutStackTraces } from './support/stack-traces.js';
import { TRAITS, traitOf } from './support/traits.js';

withoutStackTraces();

const thrown = new Error('thrown');
const fail = () => {
  throw thrown;
};

const SCRIPTS = [
  (subject) => [subject.onNext(1), subject.onNext(2), subject.onCompleted()],
  (subject) => subject.onError('failure'),
];

function play(script, subject, { scheduler }) {
  scheduler.advanceBy(5);
  script(subject);
  scheduler.advanceBy(20);
}

describe("each call of an operator's callback may throw, and the error comes out once", () => {
  const withCallbacks = Object.entries(OPERATORS).filter(([, apply]) => /k\.(fn|test)|inner\(|taps\(/.test(apply));

  test.each(withCallbacks)('%s', (_, apply) => {
    let throws = 0;
    for (const trait of TRAITS) {
      for (const script of SCRIPTS) {
        for (let failing = 0, calls = 1; failing < calls; failing++) {
          calls = 0;
          let heard;
          let wasTooLate = false;
          const kit = usualKit(() => {
            if (calls++ !== failing) return;
            wasTooLate = heard?.ending !== undefined || heard?.elements.length === traitOf(result).most;
            fail();
          });
          const subject = new PublishSubject();
          const result = apply(trait.from(subject), kit);
          heard = listen(result);
          play(script, subject, kit);
          heard.subscription.dispose();
          if (calls <= failing) continue;
          throws++;
          const where = `${trait.name}, call ${failing}`;
          const wasDelivered = heard.ending?.error === thrown;
          expect(takeReported(), where).toEqual(wasDelivered ? [] : [thrown]);
          expect(heard.ending, where).toBeDefined();
          if (!traitOf(result).mayFail) expect(heard.ending, where).toBe('completed');
          else if (trait.mayFail && !wasTooLate) expect(wasDelivered, where).toBe(true);
        }
      }
    }
    expect(throws).toBeGreaterThan(0);
  });
});

describe('a handler that throws is reported and disposed, and other subscribers carry on', () => {
  test.each(Object.entries({ ...PASSING, ...WAITING }))('%s', (_, apply) => {
    for (const trait of TRAITS.filter(({ most }) => most > 0)) {
      for (const handler of ['onNext', 'onCompleted', 'onDisposed']) {
        const kit = usualKit();
        const subject = new PublishSubject();
        const result = apply(trait.from(subject), kit);
        const faulty = result.subscribe({ onNext() {}, [handler]: fail });
        const other = listen(result);
        play(SCRIPTS[0], subject, kit);
        const where = `${trait.name}, ${handler}`;
        expect(takeReported(), where).toEqual([thrown]);
        expect(faulty.isDisposed, where).toBe(true);
        expect(other, where).toMatchObject({ elements: [1, 2].slice(0, trait.most), ending: 'completed' });
      }
    }
  });
});

describe('a teardown that throws is reported, and the other teardowns run', () => {
  test.each(Object.entries(OPERATORS))('%s', (_, apply) => {
    for (const trait of TRAITS) {
      const kit = usualKit();
      const ran = [];
      const source = Observable.create(() => Disposables.create(fail, () => ran.push('sibling')));
      const subscription = apply(trait.from(source), kit)
        .do({ onDispose: () => ran.push('downstream') })
        .subscribe({ onDisposed: () => ran.push('subscriber') });
      kit.scheduler.advanceBy(5);
      subscription.dispose();
      kit.scheduler.advanceBy(5);
      expect(takeReported(), trait.name).toEqual([thrown]);
      expect(ran.sort(), trait.name).toEqual(['downstream', 'sibling', 'subscriber']);
    }
  });

  test.each([DisposeBag, CompositeDisposable])('in a %o', (Holder) => {
    const after = vi.fn();
    new Holder(fail, { dispose: fail }, after).dispose();
    expect(takeReported()).toEqual([thrown, thrown]);
    expect(after).toHaveBeenCalledOnce();
  });
});

describe('an error that nothing can take is reported once', () => {
  const target = {};
  const TARGETS = {
    'no observer': (source) => source.subscribe(),
    'a function': (source) => source.subscribe(() => {}),
    'handlers without onError': (source) => source.subscribe({ onCompleted() {} }),
    'an owner': (source) => source.subscribeWith(target, () => {}),
    'a Binder': (source) => source.bindTo(new Binder(target, () => {})),
    'a PublishRelay': (source) => source.bindTo(new PublishRelay()),
    'a BehaviorRelay': (source) => source.bindTo(new BehaviorRelay(0)),
    'several relays': (source) => source.bindTo(new ReplayRelay(), new PublishRelay()),
  };

  test.each(Object.entries(TARGETS))('with %s', (_, subscribe) => {
    for (const { Class, mayFail, name } of TRAITS) {
      const subscription = subscribe(mayFail ? Class.error(thrown) : Class.just(1).map(fail));
      expect(takeReported(), name).toEqual([thrown]);
      expect(subscription.isDisposed, name).toBe(true);
    }
  });

  test('when a callback throws while the last element is being handled', () => {
    const source = wire();
    const heard = listen(source.map((element) => (element === 2 ? fail() : element)).take(1), () => source.onNext(2));
    source.onNext(1);
    expect(heard).toMatchObject({ elements: [1], ending: 'completed' });
    expect(takeReported()).toEqual([thrown]);
  });

  test('when a factory throws while the last element is being handled', () => {
    const source = wire();
    const inners = source.flatMap((element) => (element === 2 ? Observable.deferred(fail) : Observable.just(element)));
    listen(inners.take(1), () => source.onNext(2));
    source.onNext(1);
    expect(takeReported()).toEqual([thrown]);
  });

  test('when a teardown disposes the subscription that a throw is on its way to', () => {
    const stop = new AbortController();
    const source = Observable.create(fail).do({ onDispose: () => stop.abort() });
    Observable.deferred(() => source).subscribe({ onError() {} }, { signal: stop.signal });
    expect(takeReported()).toEqual([thrown]);
  });

  test.each([Single, Maybe])('when it comes after the element of a %o', async (Class) => {
    const late = Class.just(1).do({ afterSuccess: fail });
    for (const recovering of [late, late.catchAndReturn(2), late.retry(3)]) {
      expect(listen(recovering)).toMatchObject({ elements: [1], ending: 'completed' });
      expect(takeReported()).toEqual([thrown]);
    }
    expect(await late.value()).toBe(1);
    expect(takeReported()).toEqual([thrown]);
  });

  test('but an element followed by work that may fail is no Single', () => {
    const joined = Single.just(1).concat(Completable.error(thrown));
    expect(joined).toBeInstanceOf(Observable);
    expect(listen(joined)).toMatchObject({ elements: [1], ending: { error: thrown } });
  });
});

describe('a scheduler goes on after an action has thrown', () => {
  test.each([
    ['the trampoline', CurrentThreadScheduler.instance],
    ['the main scheduler', MainScheduler.instance],
    ['the asynchronous scheduler', MainScheduler.asyncInstance],
  ])('%s', async (_, scheduler) => {
    const after = vi.fn();
    scheduler.schedule(() => {
      scheduler.schedule(fail);
      scheduler.scheduleRelative(0, fail);
      scheduler.schedule(after);
      scheduler.scheduleRelative(0, after);
    });
    await vi.waitFor(() => expect(after).toHaveBeenCalledTimes(2));
    expect(takeReported()).toEqual([thrown, thrown]);
  });
});

describe("a user's faulty scheduler harms nothing else", () => {
  const scheduling = Object.entries(OPERATORS).filter(([, apply]) => /k\.scheduler/.test(apply));
  const schedulerOf = (schedule) => ({ now: 0, schedule, scheduleRelative: schedule, schedulePeriodic: schedule });

  describe.each([
    ['throws', fail],
    ['returns a disposable that throws', () => ({ dispose: fail })],
    ['returns nothing', () => {}],
  ])('one that %s', (_, schedule) => {
    test.each(scheduling)('%s', (_, apply) => {
      const subject = new PublishSubject();
      const faulty = listen(apply(subject, { ...usualKit(), scheduler: schedulerOf(schedule) }));
      const other = listen(subject);
      SCRIPTS[0](subject);
      faulty.subscription.dispose();
      expect(other).toMatchObject({ elements: [1, 2], ending: 'completed' });
      expect(takeReported().filter((error) => error !== thrown)).toEqual([]);
    });
  });

  test('what it throws is reported, and an action that it fails to cancel does not run', () => {
    listen(Observable.of(1).observeOn(schedulerOf(fail))).subscription.dispose();
    expect(takeReported()).toEqual([thrown]);
    const actions = [];
    const subject = new PublishSubject();
    const heard = listen(
      subject.debounce(
        1,
        schedulerOf((_, action) => void actions.push(action)),
      ),
    );
    subject.onNext(1);
    subject.onNext(2);
    actions[0]();
    expect(heard.elements).toEqual([]);
    actions[1]();
    expect(heard.elements).toEqual([2]);
    heard.subscription.dispose();
  });
});

import { CompositeDisposable, DisposeBag, MainScheduler, Observable, PublishSubject } from 'elver';
import { describe, expect, test, vi } from 'vitest';
import { OPERATORS, PASSING } from './support/catalogue.js';
import { listen, usualKit } from './support/kit.js';
import { withoutStackTraces } from './support/stack-traces.js';
import { STREAMS, TRAITS } from './support/traits.js';

withoutStackTraces();

/** Far more than anything asks for, but an end, so that a fault fails the test and does not hang it. */
const ENDLESS = 5000;

const PRODUCERS = {
  'a loop in create': (log) =>
    Observable.create((observer) => {
      while (!observer.isDisposed && log.made < ENDLESS) observer.onNext(log.made++);
      return () => log.closed++;
    }),
  'a generator': (log) =>
    Observable.from(
      (function* () {
        try {
          while (log.made < ENDLESS) yield log.made++;
        } finally {
          log.closed++;
        }
      })(),
    ),
  'a range': (log) => Observable.range(0, ENDLESS).do({ onNext: () => log.made++, onDispose: () => log.closed++ }),
};

describe.each(Object.entries(PRODUCERS))('take(3) stops %s after three', (_, produce) => {
  test.each(Object.entries(PASSING))('through %s', (_, apply) => {
    for (const trait of STREAMS) {
      const log = { made: 0, closed: 0 };
      const { elements, ending } = listen(apply(trait.from(produce(log)), usualKit()).take(3));
      expect({ elements, ending, ...log }, trait.name).toEqual({
        elements: [0, 1, 2],
        ending: 'completed',
        made: 3,
        closed: 1,
      });
    }
  });

  test.each(TRAITS.filter(({ most }) => most === 1))('or after one, for a $name', (trait) => {
    const log = { made: 0, closed: 0 };
    expect(listen(trait.from(produce(log))).elements).toEqual([0]);
    expect(log).toEqual({ made: 1, closed: 1 });
  });

  test('though it starts in a later task', async () => {
    const log = { made: 0, closed: 0 };
    const heard = listen(produce(log).subscribeOn(MainScheduler.asyncInstance).take(3));
    await vi.waitFor(() => expect(heard.ending).toBe('completed'));
    expect(log).toEqual({ made: 3, closed: 1 });
  });

  test('or soon after, where subscribeOn has to schedule the release', () => {
    const { scheduler } = usualKit();
    const log = { made: 0, closed: 0 };
    const heard = listen(produce(log).subscribeOn(scheduler).take(3));
    scheduler.start();
    expect(heard.elements).toEqual([0, 1, 2]);
    expect(log).toEqual({ made: 104, closed: 1 });
  });
});

describe('disposal releases the source, and nothing more is heard', () => {
  test.each(Object.entries(OPERATORS))('%s', (_, apply) => {
    for (const trait of TRAITS) {
      const kit = usualKit();
      const subject = new PublishSubject();
      const heard = listen(apply(trait.from(subject), kit));
      kit.scheduler.advanceBy(5);
      subject.onNext(1);
      heard.subscription.dispose();
      const before = { elements: [...heard.elements], ending: heard.ending };
      subject.onNext(2);
      kit.scheduler.advanceBy(5);
      expect(subject.hasObservers, trait.name).toBe(false);
      subject.onCompleted();
      expect(heard, trait.name).toMatchObject(before);
    }
  });
});

describe('finished subscriptions leave a long-lived holder', () => {
  const ENDINGS = {
    completed: () => Observable.just(1).subscribe(),
    failed: () => Observable.error('failure').subscribe({ onError() {} }),
  };

  describe.each([
    ['DisposeBag', () => new DisposeBag(), 'size'],
    ['CompositeDisposable', () => new CompositeDisposable(), 'count'],
  ])('%s', (_, make, size) => {
    test.each(Object.entries(ENDINGS))('that had %s already', (_, subscribe) => {
      const holder = make();
      subscribe().disposedBy(holder);
      expect(holder[size]).toBe(0);
    });

    test('100,000 of them', () => {
      const holder = make();
      const subject = new PublishSubject();
      for (let count = 0; count < 100_000; count++) subject.subscribe().disposedBy(holder);
      expect(holder[size]).toBe(100_000);
      subject.onCompleted();
      expect(holder[size]).toBe(0);
    });
  });

  test.each(TRAITS)('a subscription to a $name, however it finishes', (trait) => {
    for (const finish of [
      (subject) => subject.onCompleted(),
      (subject) => subject.onError('failure'),
      (_, subscription) => subscription.dispose(),
    ]) {
      const bag = new DisposeBag();
      const subject = new PublishSubject();
      const { subscription } = listen(trait.from(subject));
      subscription.disposedBy(bag);
      expect(bag.size).toBe(1);
      finish(subject, subscription);
      expect(bag.size).toBe(0);
    }
  });
});

describe('a second source that ends as it is subscribed leaves the first with no observer', () => {
  const withSecondSource = Object.entries(OPERATORS).filter(([, apply]) => {
    const kit = { ...usualKit(), other: vi.fn((usual) => usual) };
    apply(Observable.never(), kit);
    return kit.other.mock.calls.length > 0;
  });

  test.each(withSecondSource)('in %s', (_, apply) => {
    for (const second of [Observable.error('failure'), Observable.empty(), Observable.just(true)]) {
      const first = new PublishSubject();
      listen(apply(first, { ...usualKit(), other: () => second })).subscription.dispose();
      expect(first.hasObservers).toBe(false);
    }
  });
});

import { setImmediate as nextTask } from 'node:timers/promises';
import {
  AsyncSubject,
  BehaviorRelay,
  BehaviorSubject,
  Binder,
  DisposeBag,
  Observable,
  PublishSubject,
  ReplayRelay,
  ReplaySubject,
} from 'elver';
import { concatMapEager, pausableBuffered, rateLimit } from 'elver/extras';
import { expect, test } from 'vitest';
import { OPERATORS } from './support/catalogue.js';
import { usualKit } from './support/kit.js';
import { withoutStackTraces } from './support/stack-traces.js';
import { TRAITS } from './support/traits.js';

// A stack trace would keep the objects whose methods it lists.
withoutStackTraces();

/**
 * Runs each scenario, which marks objects with `watch` and returns what must stay referenced. Gives the names of the
 * scenarios whose objects outlive garbage collection, and what the scenarios returned.
 */
async function collect(scenarios) {
  const watched = [];
  const kept = Object.entries(scenarios).map(([name, scenario]) =>
    scenario((object = {}) => {
      watched.push([name, new WeakRef(object)]);
      return object;
    }),
  );
  let survivors = watched;
  // The engine's compiler may hold an object for a moment.
  for (let round = 0; round < 5 && survivors.length > 0; round++) {
    await nextTask();
    globalThis.gc();
    survivors = survivors.filter(([, reference]) => reference.deref());
  }
  return { survivors: [...new Set(survivors.map(([name]) => name))], kept };
}

function forEach(table, scenario) {
  return Object.fromEntries(Object.entries(table).map(([name, row]) => [name, (watch) => scenario(row, watch)]));
}

test('an object that is really held is found', async () => {
  expect((await collect({ held: (watch) => new BehaviorRelay(watch()) })).survivors).toEqual(['held']);
});

test.each(TRAITS)('a disposed subscription to a $name keeps no element, callback or source', async (trait) => {
  const scenarios = forEach(OPERATORS, (apply, watch) => {
    const kit = usualKit(watch(() => {}));
    const subject = watch(new PublishSubject());
    const subscription = watch(apply(trait.from(subject), kit)).subscribe({ onNext: watch(() => {}), onError() {} });
    kit.scheduler.advanceBy(2);
    subject.onNext(watch());
    subject.onNext(watch());
    subscription.dispose();
    kit.scheduler.advanceBy(2);
    return subscription;
  });
  expect((await collect(scenarios)).survivors).toEqual([]);
});

test('a source that lives on keeps nothing of a subscription that is over', async () => {
  const scenarios = forEach(OPERATORS, (apply, watch) => {
    const kit = usualKit(watch(() => {}));
    const subject = new PublishSubject();
    const emitters = [];
    const source = Observable.merge(
      subject,
      Observable.create((emitter) => void emitters.push(emitter)),
    );
    const subscription = apply(source, kit).subscribe({ onNext: watch(() => {}), onError() {} });
    kit.scheduler.advanceBy(2);
    subject.onNext(watch());
    subscription.dispose();
    kit.scheduler.advanceBy(2);
    return [subject, emitters];
  });
  expect((await collect(scenarios)).survivors).toEqual([]);
});

test('a queue that has drained keeps none of its elements, though it is still subscribed', async () => {
  const later = (scheduler) => (element) => Observable.just(element).delay(1, scheduler);
  const queues = {
    observeOn: (source, scheduler) => source.observeOn(scheduler),
    delay: (source, scheduler) => source.delay(1, scheduler),
    debounce: (source, scheduler) => source.debounce(1, scheduler),
    throttle: (source, scheduler) => source.throttle(1, { scheduler }),
    sample: (source, scheduler) => source.sample(Observable.interval(1, scheduler)),
    buffer: (source, scheduler) => source.buffer({ timeSpan: 1, scheduler }),
    concatMap: (source, scheduler) => source.concatMap(later(scheduler)),
    flatMap: (source, scheduler) => source.flatMap(later(scheduler)),
    flatMapLatest: (source, scheduler) => source.flatMapLatest(later(scheduler)),
    zip: (source, scheduler) => Observable.zip([source, Observable.interval(1, scheduler)]),
    concatMapEager: (source, scheduler) => source.pipe(concatMapEager(later(scheduler), 2)),
    rateLimit: (source, scheduler) => source.pipe(rateLimit({ count: 1, per: 1, scheduler })),
    pausableBuffered: (source, scheduler) => source.pipe(pausableBuffered(later(scheduler)(true), { limit: Infinity })),
  };
  const { survivors, kept } = await collect(
    forEach(queues, (queue, watch) => {
      const { scheduler } = usualKit();
      const subject = new PublishSubject();
      const subscription = queue(subject, scheduler).subscribe();
      for (let count = 0; count < 10; count++) subject.onNext(watch());
      scheduler.advanceBy(50);
      return subscription;
    }),
  );
  expect(kept.filter(({ isDisposed }) => isDisposed)).toEqual([]);
  new DisposeBag(...kept).dispose();
  expect(survivors).toEqual([]);
});

test('a replay buffer lets go of what it will not replay again', async () => {
  const sending = (hub, ...elements) => {
    for (const element of elements) (hub.accept ?? hub.onNext).call(hub, element);
    return hub;
  };
  const disposed = (subject) => [subject, subject.dispose()];
  const disconnected = (share) => (watch) => {
    const subject = new PublishSubject();
    const shared = share(subject);
    const subscription = shared.subscribe();
    subject.onNext(watch());
    subscription.dispose();
    return [shared, subscription];
  };
  const { survivors } = await collect({
    'pushed out of a ReplaySubject': (watch) => sending(new ReplaySubject(2), watch(), watch(), 1, 2),
    'pushed out of a ReplayRelay': (watch) => sending(new ReplayRelay(3), watch(), 1, 2, 3),
    'replaced in a BehaviorRelay': (watch) => sending(new BehaviorRelay(watch()), 1),
    'disposed ReplaySubject': (watch) => disposed(sending(new ReplaySubject(), watch(), watch())),
    'disposed BehaviorSubject': (watch) => disposed(new BehaviorSubject(watch())),
    'disposed AsyncSubject': (watch) => disposed(sending(new AsyncSubject(), watch())),
    share: disconnected((source) => source.share({ replay: 5 })),
    refCount: disconnected((source) => source.replayAll().refCount()),
    Driver: disconnected((source) => source.asDriver({ onErrorJustReturn: 0 })),
    'nested events': (watch) => {
      const subject = new PublishSubject();
      subject.take(2).subscribe((element) => element === 1 && subject.onNext(watch()));
      return sending(subject, 1);
    },
  });
  expect(survivors).toEqual([]);
});

test('an owner is not kept, and its subscription ends with the next element', async () => {
  const ignore = () => {};
  const subject = new PublishSubject();
  const scenarios = {};
  for (const { name, from } of TRAITS.filter(({ most }) => most > 0)) {
    scenarios[`withUnretained on ${name}`] = (watch) => from(subject).withUnretained(watch()).subscribe(ignore);
    scenarios[`subscribeWith on ${name}`] = (watch) => from(subject).subscribeWith(watch(), { onNext: ignore });
  }
  const { survivors, kept } = await collect(scenarios);
  expect(kept.filter(({ isDisposed }) => isDisposed)).toEqual([]);
  subject.onNext(1);
  expect([survivors, subject.hasObservers]).toEqual([[], false]);
});

test('a Binder does not keep its target, and writes nothing once it is gone', async () => {
  const subject = new PublishSubject();
  const written = [];
  const write = (_, element) => written.push(element);
  const { survivors } = await collect({
    Binder(watch) {
      subject.bindTo(new Binder(watch(), write));
      subject.onNext(1);
    },
  });
  subject.onNext(2);
  subject.onCompleted();
  expect([survivors, written]).toEqual([[], [1]]);
});

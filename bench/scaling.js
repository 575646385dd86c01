import { DisposeBag, MainScheduler, Observable, PublishSubject } from 'elver';
import { TestScheduler } from 'elver/testing';
import { median } from './statistics.js';

// Ten times the work should take about ten times as long, whatever the order of disposal. A quadratic step takes a
// hundred times; caches and the garbage collector put a linear one somewhat above ten.

const SMALL = 20_000;
const ROUNDS = 7;
const ignore = () => {};
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const ORDERS = {
  'oldest first': (index) => index,
  'newest first': (index, count) => count - 1 - index,
  // 7,919 is a prime that divides neither size, so this visits every index once.
  scattered: (index, count) => (index * 7919) % count,
};

/** Each opens `count` things, and returns the function that closes one by its index. */
const CROWDS = {
  subscribers(count) {
    const subject = new PublishSubject();
    const subscriptions = times(count, () => subject.subscribe(ignore));
    subject.onNext(0);
    return (index) => subscriptions[index].dispose();
  },
  'subscribers of a Driver, in a bag'(count) {
    const driver = new PublishSubject().asDriver({ onErrorJustReturn: 0 });
    const bag = new DisposeBag();
    const subscriptions = times(count, () => driver.drive(ignore));
    for (const subscription of subscriptions) subscription.disposedBy(bag);
    return (index) => subscriptions[index].dispose();
  },
  inners(count) {
    const inners = times(count, () => new PublishSubject());
    Observable.from(inners).mergeAll().subscribe(ignore);
    return (index) => inners[index].onCompleted();
  },
  'pending timers'(count) {
    const timers = times(count, (index) =>
      Observable.timer(1e6 + (index % 100), { scheduler: MainScheduler.instance }).subscribe(ignore),
    );
    return (index) => timers[index].dispose();
  },
};

const cases = {
  'elements queued in zip': (count) =>
    Observable.zip([Observable.range(0, count), Observable.range(0, count).takeLast(count)]).subscribe(ignore),
  'inners waiting in concatMap'(count) {
    const gate = new PublishSubject();
    Observable.range(0, count)
      .concatMap((n) => (n === 0 ? gate : Observable.just(n)))
      .subscribe(ignore);
    gate.onCompleted();
  },
  'virtual timers that fire'(count) {
    const scheduler = new TestScheduler();
    Observable.range(0, count)
      .flatMap((n) => Observable.timer(ORDERS.scattered(n, count), { scheduler }))
      .subscribe(ignore);
    scheduler.start();
  },
};
for (const [crowd, open] of Object.entries(CROWDS)) {
  for (const [order, indexAt] of Object.entries(ORDERS)) {
    cases[`${crowd}, ${order}`] = (count) => {
      const close = open(count);
      for (let step = 0; step < count; step++) close(indexAt(step, count));
    };
  }
}

function time(run, count) {
  globalThis.gc();
  const start = performance.now();
  run(count);
  return performance.now() - start;
}

for (const [name, run] of Object.entries(cases)) {
  const ratios = times(ROUNDS, () => time(run, 10 * SMALL) / time(run, SMALL));
  console.log(`${median(ratios).toFixed(1).padStart(5)}× for ten times the ${name}`);
}

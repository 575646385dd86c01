import { add, increment, isEven, isNotThird, million, quarter, tenArrays, thousand } from '../work.js';
import { workloadsOf } from '../workloads.js';

// The browser's own Observable. It has no subject, scan or distinct, so those are made from what it has. It has no
// concurrent flatMap, combineLatest or zip either, and sits those out.

function subject() {
  const subscribers = new Set();
  const source = new Observable((subscriber) => {
    subscribers.add(subscriber);
    subscriber.addTeardown(() => subscribers.delete(subscriber));
  });
  return Object.assign(source, { subscribers });
}

function runningSum(source) {
  let sum = 0;
  return source.map((x) => {
    sum = add(sum, x);
    return sum;
  });
}

function distinct(source) {
  let previous;
  return source.filter((x) => {
    const isNew = x !== previous;
    previous = x;
    return isNew;
  });
}

const pushChain = (input) => distinct(runningSum(input.map(increment).filter(isNotThird)).map(quarter));

export const workloads = workloadsOf({
  subject,
  push({ subscribers }, x) {
    for (const subscriber of subscribers) subscriber.next(x);
  },
  subscribe(source, take) {
    const controller = new AbortController();
    source.subscribe(take, { signal: controller.signal });
    return controller;
  },
  dispose: (controller) => controller.abort(),
  chains: {
    'array chain': () => runningSum(Observable.from(million).filter(isEven).map(increment)),
    'push chain': pushChain,
    concatMap: () => Observable.from(thousand).flatMap(() => Observable.from(thousand)),
    flatMapLatest: (outer, inner) => outer.switchMap((x) => inner.map((y) => x + y)),
    merge: () =>
      new Observable((subscriber) => {
        const { signal } = subscriber;
        for (const array of tenArrays) Observable.from(array).subscribe((x) => subscriber.next(x), { signal });
      }),
    'fan-out': (input) => input,
    churn: pushChain,
  },
});

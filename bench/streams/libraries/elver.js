import { BehaviorRelay, Observable, PublishSubject } from 'elver';
import { add, addThree, increment, isEven, isNotThird, million, quarter, tenArrays, thousand } from '../work.js';
import { workloadsOf } from '../workloads.js';

const pushChain = (input) => input.map(increment).filter(isNotThird).scan(0, add).map(quarter).distinctUntilChanged();

export const adapter = {
  subject: () => new PublishSubject(),
  push: (subject, x) => subject.onNext(x),
  subscribe: (source, take) => source.subscribe(take),
  dispose: (subscription) => subscription.dispose(),
  liveChain: (input) => input.map(increment).filter(isEven).scan(0, add),
  operators: {
    from: (array) => Observable.from(array),
    map: (source, f) => source.map(f),
    filter: (source, f) => source.filter(f),
    scan: (source, seed, f) => source.scan(seed, f),
    distinct: (source) => source.distinctUntilChanged(),
    merge: (sources) => Observable.merge(sources),
    flatMap: (source, f) => source.flatMap(f),
    concatMap: (source, f) => source.concatMap(f),
    flatMapLatest: (source, f) => source.flatMapLatest(f),
    combineLatest: (sources, f) => Observable.combineLatest(sources, f),
    zip: (sources, f) => Observable.zip(sources, f),
    drive(initial, f, take) {
      const relay = new BehaviorRelay(initial);
      return [(x) => relay.accept(x), relay.asDriver().map(f).drive(take)];
    },
  },
  chains: {
    'array chain': () => Observable.from(million).filter(isEven).map(increment).scan(0, add),
    'push chain': pushChain,
    flatMap: () => Observable.from(thousand).flatMap(() => Observable.from(thousand)),
    concatMap: () => Observable.from(thousand).concatMap(() => Observable.from(thousand)),
    flatMapLatest: (outer, inner) => outer.flatMapLatest((x) => inner.map((y) => x + y)),
    merge: () => Observable.merge(tenArrays.map((array) => Observable.from(array))),
    combineLatest: (...inputs) => Observable.combineLatest(inputs, addThree),
    zip: (...inputs) => Observable.zip(inputs, add),
    'fan-out': (input) => input,
    churn: pushChain,
    driver(take) {
      const relay = new BehaviorRelay(0);
      return [(x) => relay.accept(x), relay.asDriver().map(increment).map(quarter).drive(take)];
    },
  },
};

export const workloads = workloadsOf(adapter);

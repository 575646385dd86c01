import {
  BehaviorSubject,
  combineLatest,
  concatMap,
  distinctUntilChanged,
  filter,
  from,
  map,
  merge,
  mergeMap,
  Subject,
  scan,
  shareReplay,
  switchMap,
  zip,
} from 'rxjs';
import { add, addThree, increment, isEven, isNotThird, million, quarter, tenArrays, thousand } from '../work.js';
import { workloadsOf } from '../workloads.js';

const pushChain = (input) =>
  input.pipe(map(increment), filter(isNotThird), scan(add, 0), map(quarter), distinctUntilChanged());
const shared = () => shareReplay({ bufferSize: 1, refCount: true });

export const adapter = {
  subject: () => new Subject(),
  push: (subject, x) => subject.next(x),
  subscribe: (source, take) => source.subscribe(take),
  dispose: (subscription) => subscription.unsubscribe(),
  liveChain: (input) => input.pipe(map(increment), filter(isEven), scan(add, 0)),
  operators: {
    from: (array) => from(array),
    map: (source, f) => source.pipe(map(f)),
    filter: (source, f) => source.pipe(filter(f)),
    scan: (source, seed, f) => source.pipe(scan(f, seed)),
    distinct: (source) => source.pipe(distinctUntilChanged()),
    merge: (sources) => merge(...sources),
    flatMap: (source, f) => source.pipe(mergeMap(f)),
    concatMap: (source, f) => source.pipe(concatMap(f)),
    flatMapLatest: (source, f) => source.pipe(switchMap(f)),
    combineLatest: (sources, f) => combineLatest(sources, f),
    zip: (sources, f) => zip(sources, f),
    drive(initial, f, take) {
      const subject = new BehaviorSubject(initial);
      return [(x) => subject.next(x), subject.pipe(map(f), shared()).subscribe(take)];
    },
  },
  chains: {
    'array chain': () => from(million).pipe(filter(isEven), map(increment), scan(add, 0)),
    'push chain': pushChain,
    flatMap: () => from(thousand).pipe(mergeMap(() => from(thousand))),
    concatMap: () => from(thousand).pipe(concatMap(() => from(thousand))),
    flatMapLatest: (outer, inner) => outer.pipe(switchMap((x) => inner.pipe(map((y) => x + y)))),
    merge: () => merge(...tenArrays.map((array) => from(array))),
    combineLatest: (...inputs) => combineLatest(inputs, addThree),
    zip: (...inputs) => zip(inputs, add),
    'fan-out': (input) => input,
    churn: pushChain,
    // A Driver is shared at every stage. RxJS gets its best form: one share, at the end.
    driver(take) {
      const subject = new BehaviorSubject(0);
      return [(x) => subject.next(x), subject.pipe(map(increment), map(quarter), shared()).subscribe(take)];
    },
  },
};

export const workloads = workloadsOf(adapter);

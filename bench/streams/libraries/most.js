import {
  chain,
  combineArray,
  concatMap,
  filter,
  loop,
  map,
  mergeArray,
  newStream,
  skipRepeats,
  switchLatest,
  zip,
} from '@most/core';
import { disposeNone } from '@most/disposable';
import { newDefaultScheduler } from '@most/scheduler';
import { unique } from '../call-sites.js';
import { add, addThree, increment, isEven, isNotThird, million, quarter, tenArrays, thousand } from '../work.js';
import { workloadsOf } from '../workloads.js';

// most has no array source or subject, and forbids emitting inside `run`. These are the thinnest that obey that rule:
// an array is played in one loop, from a plain queue that `settle` drains.

const scheduler = newDefaultScheduler();
const nothing = disposeNone();
const pending = [];

const fromArray = (array) =>
  newStream((sink) => {
    pending.push(() => {
      for (let index = 0; index < array.length; index++) sink.event(0, array[index]);
      sink.end(0);
    });
    return nothing;
  });

class Subject {
  sinks = [];

  run(sink) {
    this.sinks.push(sink);
    return { dispose: () => this.sinks.splice(this.sinks.indexOf(sink), 1) };
  }

  push(x) {
    const { sinks } = this;
    for (let index = 0; index < sinks.length; index++) sinks[index].event(0, x);
  }
}

class Consumer {
  constructor(take) {
    this.take = take;
  }
  event(_, x) {
    this.take(x);
  }
  end() {}
  error(_, error) {
    throw error;
  }
}

// most's own `scan` emits its seed, from a scheduled task. `loop` gives the same elements as the others, at once.
const both = (seed) => ({ seed, value: seed });
const step = (sum, x) => both(add(sum, x));
const runningSum = (stream) => loop(step, 0, stream);
const pushChain = (input) => skipRepeats(map(quarter, runningSum(filter(isNotThird, map(increment, input)))));

export const adapter = {
  subject: () => new Subject(),
  push: (subject, x) => subject.push(x),
  subscribe: (stream, take) => stream.run(new Consumer(take), scheduler),
  dispose: (subscription) => subscription.dispose(),
  settle() {
    for (let index = 0; index < pending.length; index++) pending[index]();
    pending.length = 0;
  },
  liveChain: (input) => runningSum(filter(isEven, map(increment, input))),
  operators: {
    from: fromArray,
    map: (stream, f) => map(f, stream),
    filter: (stream, f) => filter(f, stream),
    scan: (stream, seed, f) =>
      loop(
        unique((state, x) => both(f(state, x))),
        seed,
        stream,
      ),
    distinct: skipRepeats,
    merge: mergeArray,
    flatMap: (stream, f) => chain(f, stream),
    concatMap: (stream, f) => concatMap(f, stream),
    flatMapLatest: (stream, f) => switchLatest(map(f, stream)),
    combineLatest: (streams, f) => combineArray(f, streams),
    zip: ([left, right], f) => zip(f, left, right),
  },
  chains: {
    'array chain': () => runningSum(map(increment, filter(isEven, fromArray(million)))),
    'push chain': pushChain,
    flatMap: () => chain(() => fromArray(thousand), fromArray(thousand)),
    concatMap: () => concatMap(() => fromArray(thousand), fromArray(thousand)),
    flatMapLatest: (outer, inner) => switchLatest(map((x) => map((y) => x + y, inner), outer)),
    merge: () => mergeArray(tenArrays.map(fromArray)),
    combineLatest: (...inputs) => combineArray(addThree, inputs),
    zip: (left, right) => zip(add, left, right),
    'fan-out': (input) => input,
    churn: pushChain,
  },
};

export const workloads = workloadsOf(adapter);

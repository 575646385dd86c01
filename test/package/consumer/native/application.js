import { BehaviorRelay, Binder, DisposeBag, Hooks, MainScheduler, Observable, RxError, Single } from 'elver';
import { pairwise } from 'elver/extras';
import { inspect } from 'elver/inspect';
import { useValue } from 'elver/react';
import { TestScheduler } from 'elver/testing';
import { rx } from 'elver/web';
import { connect } from 'elver/worker';

// Runs on bare Hermes, which lacks WeakRef, Symbol.asyncIterator, Array.prototype.at, performance and queueMicrotask.

const all = (source) => source.asObservable().toArray().value();

function collect(subscribe) {
  const seen = [];
  subscribe((value) => seen.push(value));
  return seen;
}

/** For each use, what it does and what that should give. */
const USES = {
  'one copy': [() => require('elver').Observable === Observable, true],
  'the other entries': [() => [typeof useValue, typeof connect, typeof inspect], ['function', 'function', 'function']],
  extras: [() => all(Observable.of(1, 2, 3).pipe(pairwise()).map(String)), ['1,2', '2,3']],
  timers: [() => all(Observable.interval(1).take(2).delay(1).observeOn(MainScheduler.asyncInstance)), [0, 1]],
  promises: [() => all(Single.from(Promise.resolve(1)).flatMap(async (n) => n + 1)), [2]],
  errors: [
    () => all(Observable.empty().single()).catch((error) => error instanceof RxError && error.code),
    'noElements',
  ],
  'unhandled errors': [
    () =>
      collect((push) => {
        Hooks.onUnhandledError = push;
        Observable.error('lost').subscribe();
      }),
    ['lost'],
  ],
  'virtual time': [() => new TestScheduler().run((each) => each.start(() => Observable.timer(5))).events[0].time, 205],
  'a driver in a bag': [
    () =>
      collect((push) => {
        const [relay, bag] = [new BehaviorRelay(1), new DisposeBag()];
        relay.asDriver().drive(push).disposedBy(bag);
        relay.accept(2);
        bag.dispose();
        relay.accept(3);
      }),
    [1, 2],
  ],
  Binder: [() => collect((push) => Observable.of(1).bindTo(new Binder({ push }, (to, n) => to.push(n)))), [1]],
  withUnretained: [() => all(Observable.of(1).withUnretained({ id: 0 })), [[{ id: 0 }, 1]]],
  'rx() of an object': [
    () =>
      collect((push) => {
        const model = { title: 'old' };
        rx(model).observe('title').subscribe(push);
        Observable.of('new').bindTo(rx(model).title);
      }),
    ['old', 'new'],
  ],
  'for await': [
    async () => {
      const seen = [];
      for await (const n of Observable.of(1, 2)) seen.push(n);
      return seen;
    },
    [1, 2],
  ],
  'an async generator': [() => all(Observable.from(letters())), ['a']],
};

async function* letters() {
  yield 'a';
}

async function main() {
  const faults = [];
  for (const [name, [use, expected]] of Object.entries(USES)) {
    const actual = await Promise.resolve().then(use).catch(String);
    if (JSON.stringify(actual) !== JSON.stringify(expected)) faults.push(`${name}: ${JSON.stringify(actual)}`);
  }
  print(faults.join('\n') || 'ok');
}

main();

import { Binder, Driver, Hooks, Observable, PublishRelay, PublishSubject, Single } from 'elver';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';

const { stackTraceLimit } = Error;

beforeEach(() => {
  Hooks.recordCallSites = true;
  // The engine's own limit, which the runner raises.
  Error.stackTraceLimit = 10;
});

afterEach(() => {
  Hooks.recordCallSites = false;
  Error.stackTraceLimit = stackTraceLimit;
});

function fail() {
  throw new Error('boom');
}

const ignore = () => {};
const failing = (source) => source.map(fail);
const owner = {};

test.each([
  ['an error with no handler', failing, (chain) => chain.subscribe()],
  [
    'an error that is not an Error',
    (source) => source.flatMap(() => Observable.error('text')),
    (chain) => chain.subscribe(),
  ],
  ['a Single', (source) => source.first().flatMap(() => Single.error(new Error())), (chain) => chain.subscribe()],
  ['a handler that throws', (source) => source.skip(0), (chain) => chain.subscribe(fail)],
  ['an onError that throws', failing, (chain) => chain.subscribe({ onError: fail })],
  ['an onDisposed that throws', (source) => source.take(1), (chain) => chain.subscribe({ onDisposed: fail })],
  ['a function target', failing, (chain) => chain.bindTo(ignore)],
  ['a relay', failing, (chain) => chain.bindTo(new PublishRelay())],
  ['a Binder', failing, (chain) => chain.bindTo(new Binder(owner, ignore))],
  ['a Binder that throws', (source) => source.skip(0), (chain) => chain.bindTo(new Binder(owner, fail))],
  ['several targets', failing, (chain) => chain.bindTo(ignore, new PublishRelay())],
  ['one of several targets that throws', (source) => source.skip(0), (chain) => chain.bindTo(ignore, fail)],
  ['subscribeWith', failing, (chain) => chain.subscribeWith(owner, ignore)],
  [
    'an Infallible',
    (source) => failing(source.asInfallible({ onErrorJustReturn: 0 })),
    (chain) => chain.subscribe(ignore),
  ],
  [
    'an Infallible with onCompleted',
    (source) => failing(source.asInfallible({ onErrorJustReturn: 0 })),
    (chain) => chain.subscribe({ onCompleted: ignore }),
  ],
  ['a Driver', (source) => failing(source.asDriver({ onErrorJustReturn: 0 })), (chain) => chain.drive(ignore)],
  ['a Driver that fails at once', () => failing(Driver.just(1)), (chain) => chain.drive(ignore)],
  ['a Signal', (source) => failing(source.asSignal({ onErrorJustReturn: 0 })), (chain) => chain.emit(ignore)],
])('says where the chain was built and subscribed: %s', (_, build, subscribe) => {
  const source = new PublishSubject();
  const buildsTheChain = () => build(source);
  const subscribesToIt = (chain) => subscribe(chain);
  const subscription = subscribesToIt(buildsTheChain());
  source.onNext(1);
  subscription.dispose();
  const reported = takeReported();
  expect(reported.length).toBeGreaterThan(0);
  for (const { stack } of reported) {
    expect(stack).toMatch(/Built at:[\s\S]*buildsTheChain[\s\S]*Subscribed at:[\s\S]*subscribesToIt/);
  }
});

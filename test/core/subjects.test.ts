import {
  AsyncSubject,
  BehaviorRelay,
  BehaviorSubject,
  Infallible,
  Observable,
  PublishRelay,
  PublishSubject,
  ReplayRelay,
  ReplaySubject,
} from 'elver';
import { describe, expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { bang, boom, END, failed, listen, rxError, throwing } from './support.js';

function sending(subject, ...elements) {
  for (const element of elements) subject.onNext(element);
  return subject;
}

describe.each([
  // What a subscriber hears if it joins after 1, 2 and 3: at once, after a completion, and after an error.
  ['PublishSubject', () => new PublishSubject(), [], [], []],
  ['BehaviorSubject', () => new BehaviorSubject(0), [3], [], []],
  ['ReplaySubject()', () => new ReplaySubject(), [1, 2, 3], [1, 2, 3], [1, 2, 3]],
  ['ReplaySubject(2)', () => new ReplaySubject(2), [2, 3], [2, 3], [2, 3]],
  ['ReplaySubject(1)', () => new ReplaySubject(1), [3], [3], [3]],
  ['ReplaySubject(0)', () => new ReplaySubject(0), [], [], []],
  ['AsyncSubject', () => new AsyncSubject(), [], [3], []],
])('%s', (_, make, whileOpen, afterCompletion, afterError) => {
  test('replays what it should to a newcomer', () => {
    expect(listen(sending(make(), 1, 2, 3))).toEqual(whileOpen);
  });

  test.each([
    ['completion', { kind: 'completed' }, [...afterCompletion, END]],
    ['error', { kind: 'error', error: boom }, [...afterError, failed(boom)]],
  ])('keeps its %s, and ignores whatever follows', (_, ending, expected) => {
    const subject = sending(make(), 1, 2, 3);
    subject.on(ending);
    subject.onNext(4);
    subject.onError(bang);
    subject.onCompleted();
    expect(listen(subject)).toEqual(expected);
    expect(subject.hasObservers).toBe(false);
  });

  test('knows whether it has observers', () => {
    const subject = make();
    expect(subject.hasObservers).toBe(false);
    const [first, second] = [listen(subject), listen(subject)];
    first.dispose();
    expect(subject.hasObservers).toBe(true);
    second.dispose();
    expect(subject.hasObservers).toBe(false);
  });

  test('once disposed, drops its observers and its elements, and fails newcomers', () => {
    const subject = sending(make(), 1, 2, 3);
    const heard = listen(subject);
    subject.dispose();
    sending(subject, 4).onCompleted();
    expect([heard, subject.hasObservers, subject.isDisposed]).toEqual([whileOpen, false, true]);
    expect(listen(subject)).toEqual([failed(rxError('disposed'))]);
  });

  test('splits into an observer and an Observable', () => {
    const subject = make();
    const [observer, observable] = [subject.asObserver(), subject.asObservable()];
    const heard = listen(observable);
    Observable.just(1).subscribe(observer);
    expect(heard.slice(-2)).toEqual([1, END]);
    expect([observer.subscribe, observable.onNext]).toEqual([undefined, undefined]);
  });
});

describe('delivery', () => {
  test('goes oldest first, whoever has come and gone', () => {
    const [subject, order] = [new PublishSubject(), []];
    const join = (name) => listen(subject, () => order.push(name));
    const members = [...'abcdefg'].map(join);
    for (const index of [0, 1, 3, 4, 6]) members[index].dispose();
    join('h');
    subject.onNext(1);
    expect(order).toEqual(['c', 'f', 'h']);
  });

  test.each([
    ['directly', (subject) => subject],
    ['through an operator', (subject) => subject.map((element) => element)],
  ])('follows subscribers that come and go %s', (_, through) => {
    const [subject, heard] = [new PublishSubject(), []];
    const join = (name) => through(subject).subscribe((n) => heard.push(name + n));
    const a = join('a');
    subject.onNext(1);
    const b = join('b');
    subject.onNext(2);
    a.dispose();
    subject.onNext(3);
    b.dispose();
    subject.onNext(4);
    join('c');
    sending(subject, 5).onCompleted();
    expect(heard).toEqual(['a1', 'a2', 'b2', 'b3', 'c5']);
  });

  test('skips a subscriber that joins, or leaves, during it', () => {
    const subject = new PublishSubject();
    let newcomer;
    listen(subject.take(1), () => {
      leaver.dispose();
      newcomer = listen(subject);
    });
    const leaver = listen(subject);
    sending(subject, 1, 2);
    expect([leaver, newcomer]).toEqual([[], [2]]);
  });

  test.each([
    ['completion', (subject) => subject.onCompleted(), END],
    ['error', (subject) => subject.onError(boom), failed(boom)],
  ])('finishes before the elements and the %s that are sent during it', (_, end, ending) => {
    const subject = new PublishSubject();
    const first = listen(subject, (n) => n === 1 && end(sending(subject, 2, 3)));
    const second = listen(subject);
    subject.onNext(1);
    expect(first).toEqual([1, 2, 3, ending]);
    expect(second).toEqual(first);
  });

  test('of an ending is not followed by an element that a handler sends', () => {
    const subject = new PublishSubject();
    subject.subscribe({ onCompleted: () => subject.onNext(1) });
    const second = listen(subject);
    subject.onCompleted();
    expect(second).toEqual([END]);
  });

  test('waits for a replay to finish', () => {
    const subject = sending(new ReplaySubject(), 1, 2);
    const heard = listen(subject, (n) => n === 1 && subject.onNext(3));
    subject.onNext(4);
    expect(heard).toEqual([1, 2, 3, 4]);
  });

  test('is not overtaken by what waits behind it when a newcomer gets a replay', () => {
    const subject = new ReplaySubject();
    let newcomer;
    listen(subject.take(1), () => {
      newcomer = listen(sending(subject, 2));
      subject.onNext(3);
    });
    const second = listen(subject);
    subject.onNext(1);
    expect(second).toEqual([1, 2, 3]);
    expect(newcomer).toEqual([1, 2, 3]);
  });

  test('of a replay stops when the subscriber leaves', () => {
    const subject = sending(new ReplaySubject(), 1, 2, 3);
    subject.onError(boom);
    expect(listen(subject.take(2))).toEqual([1, 2, END]);
  });

  test('goes on to the others when a subscriber throws', () => {
    const subject = new PublishSubject();
    subject.subscribe(throwing(boom));
    const heard = listen(subject);
    sending(subject, 1, 2);
    expect([heard, takeReported()]).toEqual([[1, 2], [boom]]);
  });
});

test("BehaviorSubject's value is the newest element, until it fails or is disposed", () => {
  const [completing, failing, disposed] = [1, 2, 3].map(() => sending(new BehaviorSubject(0), 1));
  completing.onCompleted();
  failing.onError(boom);
  disposed.dispose();
  expect(sending(completing, 2).value).toBe(1);
  expect(() => failing.value).toThrow(boom);
  expect(() => disposed.value).toThrow(rxError('disposed'));
});

test('AsyncSubject only completes if it had no element', () => {
  const subject = new AsyncSubject();
  const heard = listen(subject);
  subject.onCompleted();
  expect([heard, listen(subject)]).toEqual([[END], [END]]);
});

describe('relays', () => {
  test.each([
    ['PublishRelay', new PublishRelay(), [3]],
    ['BehaviorRelay', new BehaviorRelay(0), [2, 3]],
    ['ReplayRelay()', new ReplayRelay(), [1, 2, 3]],
    ['ReplayRelay(1)', new ReplayRelay(1), [2, 3]],
  ])('%s is an Infallible that outlives what is bound to it', (_, relay, expected) => {
    Observable.of(1, 2).bindTo(relay);
    const heard = listen(relay);
    relay.accept(3);
    expect(heard).toEqual(expected);
    expect(relay).toBeInstanceOf(Infallible);
    expect([relay.onError, relay.onCompleted, relay.asInfallible().accept]).toEqual([undefined, undefined, undefined]);
  });

  test('update works on the newest value, even during a delivery', () => {
    const relay = new BehaviorRelay(1);
    const double = () => relay.update((n) => n * 2);
    const heard = listen(relay, (n) => n === 2 && (double() ?? double()));
    double();
    expect([heard, relay.value]).toEqual([[1, 2, 4, 8], 8]);
  });
});

import { BehaviorRelay, BehaviorSubject, CurrentThreadScheduler, Infallible, Observable, PublishSubject } from 'elver';
import { TestScheduler } from 'elver/testing';
import { describe, expect, test } from 'vitest';
import { boom, END, listen } from './support.js';

const { of, just, merge, range, never } = Observable;

/** Whether the trampoline is open now: work then waits, where it would otherwise run at once. */
function isOpen() {
  let hasRun = false;
  CurrentThreadScheduler.instance.schedule(() => {
    hasRun = true;
  });
  return !hasRun;
}

/** Whether the trampoline is open at the first event that `source` sends. */
function isOpenAtFirstEvent(source, provoke = () => {}) {
  const seen = [];
  const look = () => seen.push(isOpen());
  const subscription = source.subscribe({ onNext: look, onError: look, onCompleted: look });
  provoke();
  subscription.dispose();
  return seen[0];
}

describe('subscribing', () => {
  const one = just(1);

  test.each([
    ['just', one],
    ['empty', Observable.empty()],
    ['error', Observable.error(boom)],
    ['an Infallible', Infallible.just(1)],
    ['a subject', new BehaviorSubject(1)],
    ['a relay', new BehaviorRelay(1)],
    ['a connectable', one.multicast(new BehaviorSubject(1))],
    ['share()', one.share()],
    ['share({replay: 1})', one.share({ replay: 1 })],
  ])('to %s leaves the trampoline closed', (_, source) => {
    expect(isOpenAtFirstEvent(source)).toBe(false);
  });

  test.each([
    ['of', of(1)],
    ['range', range(0, 1)],
    ['repeatElement', Observable.repeatElement(1).take(1)],
    ['create', Observable.create((observer) => observer.onNext(1))],
    ['deferred', Observable.deferred(() => one)],
    ['merge', merge(one)],
    ['concat', Observable.concat(one)],
    ['amb', Observable.amb(one)],
    ['zip', Observable.zip([one])],
    ['map', one.map(String)],
    ['take', one.take(1)],
    ['do', one.do({})],
    ['startWith', one.startWith(0)],
    ['takeUntil', one.takeUntil(never())],
    ['retryWhen', one.retryWhen(never)],
    ['refCount', one.publish().refCount()],
    ['share({replay: 2})', one.share({ replay: 2 })],
    ["share({scope: 'forever'})", one.share({ scope: 'forever' })],
  ])('to %s opens it, and closes it again', (_, source) => {
    expect([isOpenAtFirstEvent(source), isOpen()]).toEqual([true, false]);
  });
});

test('a later element, or a timer, leaves it closed', () => {
  const [subject, scheduler] = [new PublishSubject(), new TestScheduler()];
  expect(isOpenAtFirstEvent(subject.map(String), () => subject.onNext(1))).toBe(false);
  expect(isOpenAtFirstEvent(Observable.timer(1, { scheduler }), () => scheduler.start())).toBe(false);
});

describe('after a source has ended with it closed', () => {
  test.each([
    ['concat moves on without opening it', (first) => first.concat(just(1)), false],
    ['so does a concat within a concat', (first) => first.concat(just(1).concat(just(2))), false],
    ['a retry within a concat opens it', (first) => first.concat(just(1).retry(2)), true],
    ['so does deferred', (first) => first.concat(Observable.deferred(() => just(1))), true],
    ['so does a waiting inner', (first) => of(first, just(1)).concatAll(), true],
  ])('%s', (_, apply, expected) => {
    const first = new PublishSubject();
    expect(isOpenAtFirstEvent(apply(first), () => first.onCompleted())).toBe(expected);
  });
});

describe('turns', () => {
  test('go round the sequences, and just overtakes them', () => {
    const heard = listen(merge(of(1, 2, 3), Observable.from(new Set([4, 5])), range(6, 3), just(9)));
    expect(heard).toEqual([9, 1, 4, 6, 2, 5, 7, 3, 8, END]);
  });

  test('include a sequence that starts on the way', () => {
    expect(listen(of(10, 20, 30).flatMap((n) => range(n, 3)))).toEqual([10, 11, 20, 12, 21, 30, 22, 31, 32, END]);
  });

  test('make a sequence that is subscribed from a handler wait for that handler', () => {
    const order = [];
    of('a', 'b').subscribe((letter) => {
      of(1, 2).subscribe((digit) => order.push(letter + digit));
      order.push(letter);
    });
    expect(order).toEqual(['a', 'a1', 'b', 'a2', 'b1', 'b2']);
  });

  test('let a finite sequence stop an endless one', () => {
    expect(listen(Observable.repeatElement(0).takeUntil(range(0, 3).takeLast(1)))).toEqual([0, 0, 0, END]);
  });
});

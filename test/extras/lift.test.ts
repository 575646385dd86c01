import { Completable, Driver, Infallible, Maybe, Observable, PublishRelay, Signal, Single } from 'elver';
import { lift } from 'elver/extras';
import { describe, expect, test } from 'vitest';
import { takeReported } from '../support/reported.js';
import { boom, spans, trace } from './support.js';

const CLASSES = { O: Observable, S: Single, M: Maybe, C: Completable, I: Infallible, D: Driver, G: Signal };
const SOURCES = Object.values(CLASSES).map((type) => () => (type === Completable ? type.empty() : type.just(1)));
const letterOf = (source) => Object.keys(CLASSES).find((letter) => source.constructor === CLASSES[letter]);

/** The trait that each set of changes leaves of O, S, M, C, I, D and G. */
const RESULTS = [
  [[], 'OSMCIDG'],
  [['filtered'], 'OMMCIDG'],
  [['extended'], 'OOOOIDG'],
  [['fallible'], 'OSMCOOO'],
  [['filtered', 'extended'], 'OOOOIDG'],
  [['extended', 'filtered'], 'OOOOIDG'],
  [['fallible', 'filtered'], 'OMMCOOO'],
  [['extended', 'fallible'], 'OOOOOOO'],
  [['filtered', 'fallible', 'extended'], 'OOOOOOO'],
];

/** What each trait makes of each sequence that a transform may give. */
const SCRIPTS = ['9:|', '1:a 9:|', '1:a 2:b 9:|', '9:#x', '1:a 9:#x'];
const CONTAINED = ['9:|', '1:a 9:|', '1:a 2:b 9:|', '9:|', '1:a 9:|'];
const ENFORCED = {
  O: SCRIPTS,
  S: ['9:#noElements', '9:a 9:|', '2:#moreThanOneElement', '9:#x', '9:#x'],
  M: ['9:|', '9:a 9:|', '2:#moreThanOneElement', '9:#x', '9:#x'],
  C: ['9:|', '9:|', '9:|', '9:#x', '9:#x'],
  I: CONTAINED,
  D: CONTAINED,
  G: CONTAINED,
};

describe.each(RESULTS)('with the changes %j', (changes, letters) => {
  test('each trait gives the strongest that still holds', () => {
    const lifted = lift((source) => source, ...changes);
    expect(SOURCES.map((make) => letterOf(make().pipe(lifted))).join('')).toBe(letters);
  });

  test('the promise of that trait is kept, whatever the transform does', () => {
    for (const [index, letter] of [...letters].entries()) {
      const run = (script) => trace((cold) => SOURCES[index]().pipe(lift(() => cold(script), ...changes)));
      expect(SCRIPTS.map(run), letter).toEqual(ENFORCED[letter]);
      expect(takeReported().map(({ message }) => message)).toEqual('IDG'.includes(letter) ? ['x', 'x'] : []);
    }
  });
});

test('the transform is called once, with a plain Observable', () => {
  const given = [];
  const relay = new PublishRelay();
  const lifted = relay.pipe(lift((source) => given.push(source) && source));
  for (const _ of [1, 2]) lifted.subscribe().dispose();
  expect(given.map(letterOf)).toEqual(['O']);
});

test.each([
  ['asDriver', '10:1 15:1 20:2 20:2 30:|'],
  ['asSignal', '10:1 20:2 20:2 30:|'],
])('the result of %s is shared, the transform included', (convert, expected) => {
  let source;
  let calls = 0;
  const counted = lift((numbers) => numbers.do({ onNext: () => calls++ }));
  const events = trace((cold) => {
    source = cold('10:1 20:2 30:|');
    const lifted = source[convert]({ onErrorJustReturn: 0 }).pipe(counted);
    return Observable.merge(lifted, lifted.asObservable().delaySubscription(15));
  });
  expect([events, calls, spans(source)]).toEqual([expected, 2, '0-30']);
});

test('a Single that turns out to be an Observable is held to no promise', () => {
  const same = lift((source) => source);
  for (const script of SCRIPTS) {
    expect(
      trace((cold) =>
        Single.just(1)
          .flatMap(() => cold(script))
          .pipe(same),
      ),
    ).toBe(script);
  }
  expect(
    trace((cold) =>
      Driver.just(1)
        .flatMap(() => cold('9:#x'))
        .pipe(same),
    ),
  ).toBe('9:#x');
});

test('on an Infallible, a throw upstream ends the whole chain, as it does through a method', () => {
  const total = lift((source) => source.reduce(0, (sum, n) => sum + n));
  expect(trace(() => Infallible.just(1).map(boom).pipe(total))).toBe('0:|');
  expect(takeReported()).toEqual([new Error('boom')]);
});

test('mistakes throw at the call', () => {
  expect(() => lift()).toThrow('lift: transform must be a function');
  expect(() => lift((source) => source, 'filled')).toThrow("'filtered' or 'extended' or 'fallible', but is 'filled'");
  expect(() => lift((source) => source)(5)).toThrow('lift: the source must be a sequence');
  expect(() => Driver.just(1).pipe(lift(() => {}))).toThrow("lift: transform's result must be a sequence");
});

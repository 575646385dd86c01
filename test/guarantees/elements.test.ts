import {
  AsyncSubject,
  BehaviorRelay,
  BehaviorSubject,
  Maybe,
  Observable,
  PublishSubject,
  ReplayRelay,
  ReplaySubject,
  Single,
} from 'elver';
import { TestScheduler } from 'elver/testing';
import { describe, expect, test } from 'vitest';
import { OPERATORS } from './support/catalogue.js';
import { listen, usualKit } from './support/kit.js';
import { withoutStackTraces } from './support/stack-traces.js';
import { STREAMS, TRAITS } from './support/traits.js';

withoutStackTraces();

const EMPTY_LOOKING = [undefined, null, 0, false, ''];

describe('undefined, null and other falsy values are elements like any other', () => {
  function heardFor(element, apply, trait) {
    const kit = usualKit();
    const subject = new PublishSubject();
    const heard = listen(apply(trait.from(subject), kit));
    for (const each of [element, 'other', element]) {
      kit.scheduler.advanceBy(2);
      subject.onNext(each);
    }
    subject.onCompleted();
    kit.scheduler.advanceBy(20);
    heard.subscription.dispose();
    return [heard.elements, heard.ending?.error?.code ?? heard.ending];
  }

  /** `heard`, with `element` wherever it has 'ordinary'. */
  function substitute(heard, element) {
    if (Array.isArray(heard)) return heard.map((each) => substitute(each, element));
    if (heard?.kind === 'success') return { ...heard, value: substitute(heard.value, element) };
    return heard === 'ordinary' ? element : heard;
  }

  test.each(Object.entries(OPERATORS))('in %s', (_, apply) => {
    for (const trait of TRAITS) {
      const ordinary = heardFor('ordinary', apply, trait);
      for (const element of EMPTY_LOOKING) {
        expect(heardFor(element, apply, trait), `${trait.name}, ${element}`).toStrictEqual(
          substitute(ordinary, element),
        );
      }
    }
  });

  const sentTo = (subject, element) => {
    (subject.accept ?? subject.onNext).call(subject, element);
    if (subject instanceof AsyncSubject) subject.onCompleted();
    return subject;
  };

  test.each([
    ['BehaviorSubject', (element) => new BehaviorSubject(element)],
    ['BehaviorRelay', (element) => new BehaviorRelay(element)],
    ['ReplaySubject', (element) => sentTo(new ReplaySubject(), element)],
    ['ReplayRelay(1)', (element) => sentTo(new ReplayRelay(1), element)],
    ['AsyncSubject', (element) => sentTo(new AsyncSubject(), element)],
    ['just', (element) => Single.just(element)],
    ['repeatElement', (element) => Observable.repeatElement(element)],
    ['startWith', (element) => Observable.never().startWith(element)],
    ['ifEmpty', (element) => Maybe.empty().ifEmpty(element)],
    ['reduce', (element) => Observable.empty().reduce(element, () => 'other')],
    ['catchAndReturn', (element) => Observable.error('failure').catchAndReturn(element)],
    ['asDriver', (element) => Observable.error('failure').asDriver({ onErrorJustReturn: element })],
    ['sample', (element) => Observable.never().sample(Observable.just(1), { defaultValue: element })],
  ])('when %s keeps one', (_, make) => {
    for (const element of EMPTY_LOOKING) {
      expect(listen(make(element).take(1))).toMatchObject({ elements: [element], ending: 'completed' });
    }
  });

  test.each(Object.entries(OPERATORS))('and so is undefined as an error, in %s', (_, apply) => {
    const endingFor = (error) => {
      const kit = usualKit();
      const heard = listen(apply(Observable.error(error), kit));
      kit.scheduler.advanceBy(20);
      heard.subscription.dispose();
      return heard.ending;
    };
    expect(endingFor(undefined)).toStrictEqual(
      endingFor('failure')?.error ? { error: undefined } : endingFor('failure'),
    );
  });
});

describe('joining no sources', () => {
  test.each(TRAITS.filter(({ most }) => most > 0))('combineLatest on $name emits once and completes', ({ Class }) => {
    expect(listen(Class.combineLatest([]))).toMatchObject({ elements: [[]], ending: 'completed' });
    expect(listen(Class.combineLatest({}))).toMatchObject({ elements: [{}], ending: 'completed' });
    expect(listen(Class.combineLatest([], (...all) => all.length)).elements).toEqual([0]);
  });

  test.each([Single, Maybe])('so does zip on %o', (Class) => {
    expect(listen(Class.zip([]))).toMatchObject({ elements: [[]], ending: 'completed' });
  });

  test.each(STREAMS)('zip on $name only completes', ({ Class }) => {
    expect(listen(Class.zip([]))).toMatchObject({ elements: [], ending: 'completed' });
  });
});

test.each([2, 3, 4, 9])('a zip of %i goes on after a source is drained, until an element finds no partner', (arity) => {
  const last = new PublishSubject();
  const heard = listen(Observable.zip([...Array(arity - 1).fill(Observable.just(1)), last]));
  last.onNext(1);
  expect(heard).toMatchObject({ elements: [Array(arity).fill(1)], ending: undefined });
  last.onNext(2);
  expect(heard.ending).toBe('completed');
});

describe('the winner of amb goes on when a loser ends inside its subscribe call', () => {
  describe.each([
    ['completes', Observable.empty()],
    ['fails', Observable.error('failure')],
    ['emits and completes', Observable.just(0)],
  ])('a loser that %s', (_, loser) => {
    test.each(STREAMS)('on $name', ({ Class, from }) => {
      const scheduler = new TestScheduler();
      const winner = from(Observable.timer(10, { scheduler }).startWith(5));
      const listeners = [Class.amb([winner, from(loser)]), from(Observable.amb(winner, loser, loser))].map(
        (race, index) => {
          const heard = listen(race);
          scheduler.advanceBy(10 + index);
          return heard;
        },
      );
      for (const heard of listeners) expect(heard).toMatchObject({ elements: [5, 0], ending: 'completed' });
    });
  });
});
